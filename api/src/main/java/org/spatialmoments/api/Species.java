package org.spatialmoments.api;

/** A kind of individual, known by its name. */
public record Species(String name) {
    public Species {
        if (name.isBlank()) {
            throw new Refusal("a species needs a name");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
