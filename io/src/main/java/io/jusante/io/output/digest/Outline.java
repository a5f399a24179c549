package io.jusante.io.output.digest;

import io.jusante.engine.model.Entity;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/**
 * What must be known of a study in order to make sense of its digests. It is stored beside them.
 *
 * @param steps the stages that a scenario goes through; on a cyclic horizon, more than the study has
 */
public record Outline(
        List<Step> steps, List<Named> buses, List<Link> lines, List<Reservoir> hydros, List<Named> constraints) {

    /**
     * A stage along a scenario, with ISO dates that move on with each turn of a cycle.
     *
     * @param stage the position of the stage in the study
     */
    public record Step(int stage, String start, String end, double hours) {}

    public record Named(int id, String name) {}

    /** Buses are given by position. */
    public record Link(int id, String name, int sourceBus, int targetBus) {}

    /**
     * A hydro plant's storage. The arrays are by step.
     *
     * @param deadHm3 the storage that can never be used
     * @param mwhPerHm3 what the water makes on its way down the cascade; 0 while the plant is absent
     */
    public record Reservoir(
            int id, String name, int bus, double deadHm3, float[] minHm3, float[] maxHm3, float[] mwhPerHm3) {}

    public static Outline of(Study study) {
        PowerSystem system = study.system();
        List<Step> steps = steps(study);
        List<Link> lines = system.lines().stream()
                .map(line -> new Link(line.id(), line.name(), line.sourceBus(), line.targetBus()))
                .toList();
        return new Outline(
                steps, names(system.buses()), lines, Reservoirs.of(study, steps), names(system.constraints()));
    }

    public static List<Step> steps(Study study) {
        List<Step> steps = new ArrayList<>();
        Period turn = turn(study);
        int turns = 0;
        int previous = -1;
        for (int position : study.horizon().visits()) {
            if (position <= previous) {
                turns++;
            }
            previous = position;
            Stage stage = study.stage(position);
            Period shift = turn.multipliedBy(turns);
            steps.add(new Step(
                    position,
                    stage.start().plus(shift).toString(),
                    stage.end().plus(shift).toString(),
                    stage.hours()));
        }
        return steps;
    }

    /** The length of the cycle: in months if it is made of whole ones, so that months stay aligned. */
    private static Period turn(Study study) {
        Integer cycleStart = study.horizon().cycleStart();
        if (cycleStart == null) {
            return Period.ZERO;
        }
        LocalDate from = study.stage(cycleStart).start();
        LocalDate to = study.horizon().stages().getLast().end();
        return from.getDayOfMonth() == 1 && to.getDayOfMonth() == 1
                ? Period.between(from, to)
                : Period.ofDays(Math.toIntExact(ChronoUnit.DAYS.between(from, to)));
    }

    private static List<Named> names(List<? extends Entity> entities) {
        return entities.stream()
                .map(entity -> new Named(entity.id(), entity.name()))
                .toList();
    }
}
