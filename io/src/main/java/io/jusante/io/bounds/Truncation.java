package io.jusante.io.bounds;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.InflowRanges;
import io.jusante.engine.model.Study;
import io.jusante.io.registry.EntityKind;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where truncation may bend an inflow as a function of its lags, which makes the future cost non-convex. */
final class Truncation {
    private final Study study;
    private final InflowRanges ranges;

    /** @param inSample whether paths take their noise from the openings */
    Truncation(Study study, boolean inSample) {
        this.study = study;
        ranges = new InflowRanges(study, inSample);
    }

    /** Such as "hydro 3 (Furnas) at stage 7". */
    Optional<String> firstPlace() {
        if (!study.uncertainty().negativeInflows().truncates()
                || study.uncertainty().lags() == 0) {
            return Optional.empty();
        }
        return IntStream.range(0, study.system().hydros().size())
                .mapToObj(this::firstPlace)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> firstPlace(int hydro) {
        Hydro plant = study.system().hydros().get(hydro);
        // No cut has a slope in the lags that the study starts with.
        return ranges.of(hydro).stream()
                .skip(1)
                .filter(step -> step.inflow().min() < 0 && readsLags(step.stage(), hydro))
                .findFirst()
                .map(step -> EntityKind.HYDRO.describe(plant.id(), plant.name()) + " at stage "
                        + study.stage(step.stage()).id());
    }

    private boolean readsLags(int stage, int hydro) {
        double[][] weights = study.uncertainty().stages().get(stage).inflow().lagWeights();
        return Arrays.stream(weights).anyMatch(lag -> lag[hydro] != 0);
    }
}
