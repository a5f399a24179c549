package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Hydro;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

    /** A member takes the water of its catchment that no plant above it in the deck's own cascade has taken. */
    SortedMap<Integer, double[]> inflowWeights() {
        Rivers rivers = conversion.rivers();
        SortedMap<Integer, double[]> weights = new TreeMap<>();
        for (Hydro member : members()) {
            Set<Integer> own = rivers.catchment(member);
            rivers.configured().stream()
                    .filter(other ->
                            rivers.deckCourse(other).stream().skip(1).anyMatch(below -> below.code() == member.code()))
                    .forEach(above -> own.removeAll(rivers.catchment(above)));
            double[] productivity = conversion.productivities().ofInflow(member);
            own.forEach(code -> add(weights, code, stage -> productivity[stage]));
        }
        return weights;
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
