package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.io.findings.Correction;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the mean and deviation of external scenarios in place of statistics, so that the model reaches every value. */
final class ScenarioMoments {
    /** As a share of the larger of the mean and the deviation. Statistics that were only rounded differ by less. */
    private static final double NOTABLE = 1e-3;

    private final ScenarioCase study;
    private final NoiseClass kind;
    private final ExternalScenarios scenarios;

    /** Receives the moments of an entity at a stage, and returns those that it had. */
    interface Target {
        @Nullable
        Moments replace(int stageId, int entity, Moments moments);
    }

    ScenarioMoments(ScenarioCase study, NoiseClass kind, ExternalScenarios scenarios) {
        this.study = study;
        this.kind = kind;
        this.scenarios = scenarios;
    }

    /** @param statistics the file from which the target has its moments */
    void applyTo(Target target, IntPredicate takesThem, Place statistics) {
        List<String> differences = new ArrayList<>();
        for (int entity : IntStream.range(0, study.registry(kind).size())
                .filter(takesThem)
                .toArray()) {
            for (int stage = 0; stage < study.stages().count(); stage++) {
                double[] values = scenarios.of(stage, entity);
                if (values.length == 0) {
                    continue;
                }
                Moments own = momentsOf(values);
                Moments stated = target.replace(study.stages().id(stage), entity, own);
                if (!own.equals(stated) && !study.calendar().hasNodes()) {
                    study.findings().corrected(Correction.MOMENTS_OF_SCENARIOS);
                }
                if (stated != null && differ(stated, own)) {
                    differences.add("%s at stage %s has %s there, not %s"
                            .formatted(
                                    study.registry(kind).describe(entity),
                                    study.stages().id(stage),
                                    MomentChecks.words(own),
                                    MomentChecks.words(stated)));
                }
            }
        }
        if (!differences.isEmpty()) {
            study.findings()
                    .warning(
                            "statistics-replaced",
                            statistics,
                            "means and deviations come from " + scenarios.file().file() + " instead: "
                                    + Wording.list(differences, 2));
        }
    }

    void warnOfBusesWithoutLoad(IntPredicate lacksLoad) {
        Registry buses = study.registry(kind);
        List<String> names = IntStream.range(0, buses.size())
                .filter(lacksLoad)
                .mapToObj(buses::describe)
                .toList();
        if (!names.isEmpty()) {
            String message =
                    "has no rows for " + Wording.list(names) + ", and there are no statistics, so the load is 0";
            study.findings().warning("bus-without-load", scenarios.file(), message, "add rows, with zeros if need be");
        }
    }

    /** Names the first such value of each source. */
    void warnOfClampedShares() {
        for (int source : IntStream.range(0, scenarios.entities()).toArray()) {
            for (int stage = 0; stage < study.stages().count(); stage++) {
                OptionalDouble outside = Arrays.stream(scenarios.of(stage, source))
                        .filter(share -> share < 0 || share > 1)
                        .findFirst();
                if (outside.isPresent()) {
                    Place place = scenarios
                            .file()
                            .at(study.registry(kind).describe(source))
                            .at("stage " + study.stages().id(stage));
                    String message = "has " + Wording.number(outside.getAsDouble())
                            + ", but an availability is held between 0 and 1";
                    study.findings().warning("availability-clamped", place, message, "give shares of the capacity");
                    break;
                }
            }
        }
    }

    /** The floor lies low enough for every value. */
    private static Moments momentsOf(double[] values) {
        DoubleSummaryStatistics summary = Arrays.stream(values).summaryStatistics();
        double floor = Math.min(0, summary.getMin());
        if (summary.getMin() == summary.getMax()) {
            return new Moments(values[0], 0, floor);
        }
        double mean = summary.getAverage();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Moments(mean, Math.sqrt(squares / values.length), floor);
    }

    private static boolean differ(Moments one, Moments other) {
        return MomentChecks.distance(one, other) > NOTABLE * Math.max(Math.abs(other.mean()), other.deviation());
    }
}
