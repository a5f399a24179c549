package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Deck;
import io.jusante.io.newave.deck.Horizon;
import io.jusante.io.newave.deck.Hydro;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The sums and means of productivity, in MW per m³/s, by which NEWAVE turns water into energy and money. */
final class Productivities {
    /** What NEWAVE takes one m³/s to be over a month. */
    static final double HM3_PER_M3S_MONTH = 2.63;

    private final Horizon horizon;
    private final Rivers rivers;
    private final double[] mean;
    private final double largestAccumulated;

    Productivities(Deck deck, Rivers rivers) {
        this.horizon = deck.horizon();
        this.rivers = rivers;
        mean = horizon.byStage(stage -> inService(rivers.configured(), stage)
                .mapToDouble(PlantStage::equivalentProductivity)
                .average()
                .orElse(0));
        largestAccumulated = rivers.configured().stream()
                .flatMapToDouble(hydro ->
                        Arrays.stream(accumulated(rivers.deckCourse(hydro), plant -> plant.productivityAt(100))))
                .max()
                .orElse(0);
    }

    /** Over all the plants in service, fictitious ones included. */
    double mean(int stage) {
        return mean[stage];
    }

    /** The most that water can yield on its way to the sea. */
    double largestAccumulated() {
        return largestAccumulated;
    }

    /** NEWAVE's PDTARM, by stage; 0 while the plant is not in service. */
    double[] ofStoredWater(Hydro hydro) {
        double[] sums = accumulated(rivers.deckCourse(hydro), PlantStage::equivalentProductivity);
        return horizon.byStage(stage -> hydro.isInService(stage) ? sums[stage] : 0);
    }

    /** The most that a plant's water yields down the real river, at any stage. */
    double mostToTheSea(Hydro hydro) {
        return Arrays.stream(accumulated(rivers.realCourse(hydro), plant -> plant.productivityAt(100)))
                .max()
                .orElse(0);
    }

    private double[] accumulated(List<Hydro> course, ToDoubleFunction<PlantStage> productivity) {
        return horizon.byStage(
                stage -> inService(course, stage).mapToDouble(productivity).sum());
    }

    private static Stream<PlantStage> inService(List<Hydro> plants, int stage) {
        return plants.stream().filter(plant -> plant.isInService(stage)).map(plant -> new PlantStage(plant, stage));
    }
}
