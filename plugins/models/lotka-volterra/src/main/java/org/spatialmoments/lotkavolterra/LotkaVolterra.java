package org.spatialmoments.lotkavolterra;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Transition;
import org.spatialmoments.api.ValueType;

/** Sessile species that disperse at birth and die faster among neighbours of any species (Murrell and Law 2003). */
@About(
        name = "lotka-volterra",
        summary = "a community of species that disperse at birth and compete with their neighbours",
        citation =
                "Murrell DJ, Law R (2003) Heteromyopia and the spatial coexistence of similar competitors. Ecology Letters 6:48–59")
public final class LotkaVolterra implements Model {
    private static final Parameter<List<Species>> SPECIES = Parameter.of(
            "species",
            "their names; a count names them species-1, species-2 and so on",
            new ValueType.SpeciesList(500));
    private static final ValueType<List<Double>> RATES = new ValueType.PerSpecies<>(ValueType.Real.NOT_NEGATIVE);
    private static final ValueType<List<Shape>> KERNELS = new ValueType.PerSpecies<>(new ValueType.KernelPlugin());
    private static final Parameter<List<Double>> BIRTH =
            Parameter.of("birth", "offspring per individual and unit time", RATES);
    private static final Parameter<List<Double>> DEATH =
            Parameter.of("death", "death rate of an individual with no neighbours", RATES);
    private static final Parameter<List<List<Double>>> COMPETITION = Parameter.of(
            "competition",
            "added death rate of the row's species per unit of the density of the column's",
            new ValueType.PerSpecies<>(RATES));
    private static final Parameter<List<Double>> WITHIN_COMPETITION = Parameter.of(
                    "within-competition", "competition within each species, in place of the matrix's diagonal", RATES)
            .optional();
    private static final Parameter<List<Shape>> DISPERSAL_KERNEL =
            Parameter.of("dispersal-kernel", "where offspring land, seen from the parent", KERNELS);
    private static final Parameter<List<Shape>> WITHIN_KERNEL = Parameter.of(
            "within-kernel", "how much a neighbour of the same species counts, by where it stands", KERNELS);
    private static final Parameter<List<Shape>> BETWEEN_KERNEL = Parameter.of(
                    "between-kernel",
                    "the same for a neighbour of another species, by the species that suffers; its within-kernel if left out",
                    KERNELS)
            .optional();
    private static final ValueType<List<Surface>> FIELDS = new ValueType.PerSpecies<>(new ValueType.Habitat());
    private static final Parameter<List<Surface>> OF_BIRTH = Parameter.of(
                    "birth", "multiplies the birth rate, by the parent's place", FIELDS)
            .optional();
    private static final Parameter<List<Surface>> OF_LANDING = Parameter.of(
                    "landing", "the chance that an offspring establishes where it lands, at most 1", FIELDS)
            .optional();
    private static final Parameter<List<Surface>> OF_DEATH =
            Parameter.of("death", "multiplies the death rate", FIELDS).optional();
    private static final Parameter<List<Surface>> OF_COMPETITION = Parameter.of(
                    "competition", "multiplies competition, by the place of the one that suffers", FIELDS)
            .optional();
    private static final Parameter<Arguments> HABITAT = Parameter.group(
                    "habitat",
                    "fields that make the rates depend on place and time",
                    OF_BIRTH,
                    OF_LANDING,
                    OF_DEATH,
                    OF_COMPETITION)
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                SPECIES,
                BIRTH,
                DEATH,
                COMPETITION,
                WITHIN_COMPETITION,
                DISPERSAL_KERNEL,
                WITHIN_KERNEL,
                BETWEEN_KERNEL,
                HABITAT);
    }

    @Override
    public Dynamics dynamics(Arguments given) {
        List<Species> species = given.get(SPECIES);
        var processes = new ArrayList<Transition>();
        for (int i = 0; i < species.size(); i++) {
            Species one = species.get(i);
            processes.add(Birth.of(
                            one,
                            given.get(BIRTH).get(i),
                            given.get(DISPERSAL_KERNEL).get(i))
                    .withHabitat(habitat(given, OF_BIRTH, i))
                    .withLandingHabitat(habitat(given, OF_LANDING, i)));
            processes.add(Death.of(one, given.get(DEATH).get(i)).withHabitat(habitat(given, OF_DEATH, i)));
            List<Double> row = given.get(COMPETITION).get(i);
            double within = given.find(WITHIN_COMPETITION).orElse(row).get(i);
            Shape betweenKernel =
                    given.find(BETWEEN_KERNEL).orElse(given.get(WITHIN_KERNEL)).get(i);
            for (int j = 0; j < species.size(); j++) {
                Shape kernel = i == j ? given.get(WITHIN_KERNEL).get(i) : betweenKernel;
                processes.add(Contact.killing(one, species.get(j), i == j ? within : row.get(j), kernel)
                        .withHabitat(habitat(given, OF_COMPETITION, i)));
            }
        }
        return new Dynamics(species, processes);
    }

    private static Surface habitat(Arguments given, Parameter<List<Surface>> key, int species) {
        return given.find(HABITAT)
                .flatMap(keys -> keys.find(key))
                .map(all -> all.get(species))
                .orElse(Surface.ONE);
    }
}
