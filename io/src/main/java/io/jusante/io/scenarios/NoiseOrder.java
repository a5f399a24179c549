package io.jusante.io.scenarios;

import io.jusante.engine.model.Noise;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.NoiseLayout;
import io.jusante.io.registry.Registries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The entities in the order of {@code entity_index}: hydros, then noisy buses, then noisy sources. */
record NoiseOrder(List<Slot> slots) {

    record Slot(NoiseClass kind, int position) {}

    static NoiseOrder of(Registries registries, NoiseLayout layout) {
        List<Slot> slots = new ArrayList<>();
        registries.hydroNoiseOrder().forEach(hydro -> slots.add(new Slot(NoiseClass.INFLOW, hydro)));
        for (NoiseClass kind : List.of(NoiseClass.LOAD, NoiseClass.AVAILABILITY)) {
            Arrays.stream(layout.members(kind)).forEach(position -> slots.add(new Slot(kind, position)));
        }
        return new NoiseOrder(List.copyOf(slots));
    }

    int size() {
        return slots.size();
    }

    double get(Noise noise, int index) {
        return slots.get(index).kind().of(noise)[slots.get(index).position()];
    }

    Noise toNoise(double[] values, NoiseLayout layout) {
        Noise noise = layout.zero();
        for (int index = 0; index < values.length; index++) {
            slots.get(index).kind().of(noise)[slots.get(index).position()] = values[index];
        }
        return noise;
    }
}
