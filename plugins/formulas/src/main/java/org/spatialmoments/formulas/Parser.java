package org.spatialmoments.formulas;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operators;
import org.scijava.parsington.ParseOperation;
import org.scijava.parsington.Variable;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Spelling;

/** Reads a formula with Parsington's shunting yard, narrowed to arithmetic, and refuses a mistake at its place. */
final class Parser extends ParseOperation {
    static final int LONGEST = 2000;
    static final int DEEPEST = 100;

    private static final List<String> FUNCTIONS =
            List.of("exp", "log", "sqrt", "abs", "min", "max", "sin", "cos", "step");
    private static final Map<Operator, Operation> OPERATORS = Map.of(
            Operators.ADD, Operation.ADD,
            Operators.SUB, Operation.SUBTRACT,
            Operators.MUL, Operation.MULTIPLY,
            Operators.DIV, Operation.DIVIDE,
            Operators.POW, Operation.POWER);
    private static final ExpressionParser GRAMMAR = new ExpressionParser(
            List.of(Operators.ADD, Operators.SUB, Operators.MUL, Operators.DIV, Operators.POW, Operators.PARENS));
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final String WANTED = "a number, a name or an opening bracket must come here";

    /** An operand that has been read, and how deep it is. */
    private record Operand(Expression expression, int depth) {}

    /** A function, and where its name stands. */
    private static final class Callee extends Variable {
        private final int place;

        Callee(String name, int place) {
            super(name);
            this.place = place;
        }
    }

    private final String key;
    private final Map<String, Expression> names;
    private final Set<String> used;
    private boolean calling;

    /** @param used gains the names that the formula uses */
    Parser(String key, String text, Map<String, Expression> names, Set<String> used) {
        // These signs come with a formula that is copied from a paper.
        super(GRAMMAR, text.replace('−', '-').replace('×', '*').replace('·', '*'));
        this.key = key;
        this.names = names;
        this.used = used;
    }

    /** A constant may have the name of one of the last three functions, which release 1.1 didn't have. */
    static boolean isReserved(String name) {
        return FUNCTIONS.subList(0, 6).contains(name);
    }

    private static boolean isFunction(String name) {
        return FUNCTIONS.contains(name);
    }

    Expression expression() {
        if (expression.length() > LONGEST) {
            throw new Refusal(key, "has " + expression.length() + " characters, over the limit of " + LONGEST);
        }
        Deque<Operand> operands = new ArrayDeque<>();
        Deque<Callee> callees = new ArrayDeque<>();
        int arguments = 0;
        for (Object token : postfix()) {
            if (token instanceof Callee callee) {
                callees.push(callee);
            } else if (token instanceof Variable name) {
                operands.push(new Operand(names.get(name.getToken()), 0));
            } else if (token instanceof Double number) {
                operands.push(new Operand(new Expression.Constant(number), 0));
            } else if (token instanceof Group group) {
                arguments = group.getArity();
            } else if (token instanceof Function) {
                call(callees.pop(), arguments, operands);
            } else if (token.equals(Operators.NEG)) {
                operands.push(new Operand(new Expression.Constant(-1), 0));
                apply(Operation.MULTIPLY, operands);
            } else {
                apply(OPERATORS.get((Operator) token), operands);
            }
        }
        return operands.pop().expression();
    }

    private List<Object> postfix() {
        try {
            return parsePostfix();
        } catch (IllegalArgumentException e) {
            if (e.getMessage().startsWith("Mismatched groups")) {
                throw mistake(pos.get(), "a closing bracket is missing");
            }
            if (e.getMessage().startsWith("Mismatched")) {
                throw mistake(pos.get() - 1, "this bracket closes nothing");
            }
            if (expression.startsWith("**", pos.get() - 1)) {
                throw mistake(pos.get() - 1, "write ^ for a power");
            }
            boolean operand = isIdentifierStart(currentChar()) || Character.isDigit(currentChar());
            throw mistake(
                    pos.get(),
                    infix && operand
                            ? "an operator is missing. Write * for a product"
                            : infix ? "one of + - * / ^ must come here, and a formula has no other signs" : WANTED);
        }
    }

    private void call(Callee callee, int arguments, Deque<Operand> operands) {
        Operation operation = Operation.valueOf(callee.getToken().toUpperCase(Locale.ROOT));
        boolean several = operation == Operation.MIN || operation == Operation.MAX;
        if (several != (arguments > 1)) {
            throw mistake(callee.place, callee + (several ? " takes two or more arguments" : " takes one argument"));
        }
        if (!several) {
            operands.push(new Operand(new Expression.Constant(0), 0));
        }
        for (int left = Math.max(2, arguments); left > 1; left--) {
            apply(operation, operands);
        }
    }

    private void apply(Operation operation, Deque<Operand> operands) {
        Operand right = operands.pop();
        Operand left = operands.pop();
        int depth = 1 + Math.max(left.depth(), right.depth());
        if (depth > DEEPEST) {
            throw tooDeep();
        }
        Expression result = Expression.of(operation, left.expression(), right.expression());
        if (result instanceof Expression.Constant constant && !Double.isFinite(constant.value())) {
            throw new Refusal(key, "a part that holds only constants comes to " + constant.value());
        }
        operands.push(new Operand(result, depth));
    }

    /** Signs are stacked here, since the library would let the minus of 2^-x end the power before it. */
    @Override
    protected void parseWhitespace() {
        super.parseWhitespace();
        while (!infix && (currentChar() == '-' || currentChar() == '+')) {
            if (currentChar() == '-') {
                stack.push(Operators.NEG);
            }
            pos.inc();
            super.parseWhitespace();
        }
        if (stack.size() > 3 * DEEPEST
                || stack.stream().filter(Group.class::isInstance).count() > DEEPEST) {
            throw tooDeep();
        }
        if (!infix && (pos.get() == expression.length() || currentChar() == ')')) {
            throw mistake(pos.get(), WANTED);
        }
        if (infix && currentChar() == '(' && !calling) {
            throw mistake(pos.get(), "an operator is missing. Write * for a product");
        }
        calling = false;
    }

    /** Only decimals with no sign: the library's own literals take in text, octal numbers and the minus of -2^2. */
    @Override
    protected Object parseLiteral() {
        Matcher number = NUMBER.matcher(expression).region(pos.get(), expression.length());
        if (infix || !number.lookingAt()) {
            return null;
        }
        double value = Double.parseDouble(number.group());
        if (Double.isInfinite(value)) {
            throw mistake(pos.get(), "this number is too large");
        }
        pos.set(number.end());
        return value;
    }

    @Override
    protected Variable parseVariable() {
        int place = pos.get();
        Variable variable = super.parseVariable();
        if (variable == null) {
            return null;
        }
        String name = variable.getToken();
        if (names.containsKey(name)) {
            used.add(name);
            return variable;
        }
        calling = expression.substring(pos.get()).stripLeading().startsWith("(");
        if (calling && isFunction(name)) {
            return new Callee(name, place);
        }
        if (isFunction(name)) {
            throw mistake(place, name + " needs its argument in brackets");
        }
        if (calling) {
            throw mistake(place, "there is no function \"" + name + "\". " + Spelling.advice(name, FUNCTIONS));
        }
        String advice = name.equals("e") ? "For e^x, write exp(x)." : Spelling.advice(name, names.keySet());
        throw mistake(place, "there is no name \"" + name + "\". " + advice + " Constants go under \"where\"");
    }

    @Override
    protected String parseElementSeparator() {
        if (infix && currentChar() == ',' && !isInCall()) {
            throw mistake(
                    pos.get(), "a comma only parts the arguments of min and max. Write numbers with a decimal point");
        }
        return super.parseElementSeparator();
    }

    private boolean isInCall() {
        for (Iterator<Object> open = stack.iterator(); open.hasNext(); ) {
            if (open.next() instanceof Group) {
                return open.hasNext() && open.next() instanceof Function;
            }
        }
        return false;
    }

    @Override
    protected String parseStatementSeparator() {
        return null;
    }

    private Refusal tooDeep() {
        return new Refusal(key, "nests brackets or operations deeper than the limit of " + DEEPEST);
    }

    private Refusal mistake(int place, String cause) {
        String rest = expression.substring(place, Math.min(expression.length(), place + 12));
        String where = rest.isEmpty()
                ? "at its end"
                : "at character " + (place + 1) + ", \""
                        + rest.replaceAll("\\s+", " ").strip() + (place + 12 < expression.length() ? "…" : "") + "\"";
        return new Refusal(key, where + ": " + cause);
    }
}
