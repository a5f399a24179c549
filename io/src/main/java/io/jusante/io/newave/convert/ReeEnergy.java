package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Hydro;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** The weights, in MW per m³/s, that turn the real plants' water into an REE's energy. They go by plant, then by stage. */
record ReeEnergy(Conversion conversion, int ree) {
    /** A fictitious plant counts its twin's storage, in the proportion of their useful volumes. */
    SortedMap<Integer, double[]> storageWeights() {
        SortedMap<Integer, double[]> weights = new TreeMap<>();
        for (Hydro member : members()) {
            double useful = member.reservoir().usefulHm3();
            conversion
                    .rivers()
                    .twin(member)
                    .filter(twin -> useful > 0 && twin.reservoir().usefulHm3() > 0)
                    .ifPresent(twin -> {
                        double[] productivity = conversion.productivities().ofStoredWater(member);
                        add(
                                weights,
                                twin.code(),
                                stage -> twin.isInService(stage)
                                        ? productivity[stage]
                                                * useful
                                                / twin.reservoir().usefulHm3()
                                        : 0);
                    });
        }
        return weights;
    }

    /** A plant takes the water of its catchment that no plant above it in the deck's own cascade has taken. */
    SortedMap<Integer, double[]> inflowWeights() {
        Rivers rivers = conversion.rivers();
        SortedMap<Integer, double[]> weights = new TreeMap<>();
        for (Hydro member : rivers.configured()) {
            List<Hydro> course = rivers.deckCourse(member);
            if (course.stream().noneMatch(plant -> plant.entry().ree() == ree)) {
                continue;
            }
            Set<Integer> own = rivers.catchment(member);
            rivers.configured().stream()
                    .filter(other ->
                            rivers.deckCourse(other).stream().skip(1).anyMatch(below -> below.code() == member.code()))
                    .forEach(above -> own.removeAll(rivers.catchment(above)));
            double[] productivity = conversion.deck().horizon().byStage(stage -> inflowProductivity(course, stage));
            if (member.entry().ree() == ree || Arrays.stream(productivity).anyMatch(it -> it > 0)) {
                own.forEach(code -> add(weights, code, stage -> productivity[stage]));
            }
        }
        return weights;
    }

    /** Above the first reservoir that water meets, a plant's energy is its own REE's. From there on, all is the reservoir's. */
    private double inflowProductivity(List<Hydro> course, int stage) {
        double sum = 0;
        Hydro firstReservoir = null;
        for (Hydro plant : course) {
            if (!plant.isInService(stage)) {
                continue;
            }
            if (firstReservoir == null && plant.reservoir().usefulHm3() > 0) {
                firstReservoir = plant;
            }
            if (Objects.requireNonNullElse(firstReservoir, plant).entry().ree() == ree) {
                sum += new PlantStage(plant, stage).usualProductivity();
            }
        }
        return sum;
    }

    private List<Hydro> members() {
        return conversion.rivers().configured().stream()
                .filter(hydro -> hydro.entry().ree() == ree)
                .toList();
    }

    private void add(Map<Integer, double[]> weights, int code, IntToDoubleFunction weight) {
        double[] sum = weights.computeIfAbsent(code, _ -> new double[conversion.stages()]);
        Arrays.setAll(sum, stage -> sum[stage] + weight.applyAsDouble(stage));
    }
}
