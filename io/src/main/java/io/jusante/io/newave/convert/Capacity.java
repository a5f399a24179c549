package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Hydro;
import java.util.List;
import java.util.stream.IntStream;

/** The most that a hydro can turbine and generate at any stage. */
record Capacity(double turbinedM3s, double mw) {
    static Capacity of(Hydro hydro, int stages) {
        List<PlantStage> byStage = IntStream.range(0, stages)
                .mapToObj(stage -> new PlantStage(hydro, stage))
                .toList();
        return new Capacity(
                byStage.stream().mapToDouble(PlantStage::maxTurbinedM3s).max().orElseThrow(),
                byStage.stream().mapToDouble(PlantStage::maxMw).max().orElseThrow());
    }
}
