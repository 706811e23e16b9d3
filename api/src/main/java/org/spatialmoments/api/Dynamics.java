package org.spatialmoments.api;

import java.util.HashSet;
import java.util.LinkedHashMap;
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
        var known = new HashSet<>(species);
        if (known.size() < species.size()) {
            throw new Refusal("a species is listed twice in " + species);
        }
        for (Transition transition : transitions) {
            if (!known.containsAll(transition.species())) {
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
        var sums = new LinkedHashMap<Species, StringBuilder>();
        species.forEach(one -> sums.put(one, new StringBuilder()));
        for (Transition transition : transitions) {
            for (Species one : new LinkedHashSet<>(transition.species())) {
                appendTerm(sums.get(one), transition.gain(one) * transition.rate(), transition.reactants());
                if (transition instanceof Contact contact) {
                    appendTerm(sums.get(one), contact.gain(one) * contact.selfRate(), List.of(contact.target()));
                }
            }
        }
        return species.stream()
                .map(one -> "d[" + one + "]/dt =" + (sums.get(one).isEmpty() ? " 0" : sums.get(one)))
                .toList();
    }

    private static void appendTerm(StringBuilder sum, double coefficient, List<Species> factors) {
        if (coefficient != 0) {
            String plus = sum.isEmpty() ? " " : " + ";
            sum.append(coefficient < 0 ? " - " : plus).append(Numbers.rounded(Math.abs(coefficient), 6));
            factors.forEach(factor -> sum.append(" [").append(factor).append(']'));
        }
    }
}
