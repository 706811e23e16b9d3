package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;

/** A model's species and processes. A species' place in the list is its index everywhere else. */
public record Dynamics(List<Species> species, List<Transition> transitions) {
    public Dynamics {
        species = List.copyOf(species);
        transitions = List.copyOf(transitions);
        if (species.isEmpty()) {
            throw new Refusal("a model needs at least one species");
        }
        if (new HashSet<>(species).size() < species.size()) {
            throw new Refusal("a species is listed twice in " + species);
        }
        for (Transition transition : transitions) {
            if (!species.containsAll(transition.species())) {
                throw new Refusal(transition.describe() + ": the model's species are " + species);
            }
        }
    }

    /** These processes, with the species in order of first mention. */
    public static Dynamics of(Transition... transitions) {
        var species = new LinkedHashSet<Species>();
        for (Transition transition : transitions) {
            species.addAll(transition.species());
        }
        return new Dynamics(List.copyOf(species), List.of(transitions));
    }

    /** The mean-field equations as text, one for each species. */
    public List<String> describeMeanField() {
        var lines = new ArrayList<String>();
        for (Species one : species) {
            var sum = new StringBuilder();
            for (Transition transition : transitions) {
                appendTerm(sum, transition.gain(one) * transition.rate(), transition.reactants());
                if (transition instanceof Contact contact) {
                    appendTerm(sum, contact.gain(one) * contact.selfRate(), List.of(contact.target()));
                }
            }
            lines.add("d[" + one + "]/dt =" + (sum.isEmpty() ? " 0" : sum));
        }
        return lines;
    }

    private static void appendTerm(StringBuilder sum, double coefficient, List<Species> factors) {
        if (coefficient != 0) {
            String plus = sum.isEmpty() ? " " : " + ";
            sum.append(coefficient < 0 ? " - " : plus).append(Numbers.rounded(Math.abs(coefficient), 6));
            factors.forEach(factor -> sum.append(" [").append(factor).append(']'));
        }
    }
}
