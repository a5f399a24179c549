package io.jusante.io.output.digest;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.jusante.engine.equipment.Series;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.model.EnergyAccounts;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.GroupResults;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.io.config.Reporting;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What must be known of a study in order to make sense of its digests. It is stored beside them.
 *
 * @param steps the reported stages of a scenario; on a cyclic horizon, there may be more than the study has
 * @param unreportedSteps how many follow those
 * @param equipment the series of the kinds of equipment, in the order of their cells
 * @param costNames the parts of the cost, likewise
 * @param nodeNames see {@link NodeNames}; empty on a chain
 */
public record Outline(
        @JsonProperty("steps") List<Step> steps,
        @JsonProperty("buses") List<Named> buses,
        @JsonProperty("lines") List<Link> lines,
        @JsonProperty("hydros") List<Reservoir> hydros,
        @JsonProperty("constraints") List<Named> constraints,
        @JsonProperty("groups") List<Group> groups,
        @JsonProperty("unreported_steps") int unreportedSteps,
        @JsonProperty("equipment") List<Curve> equipment,
        @JsonProperty("cost_names") List<String> costNames,
        @JsonProperty("node_names") List<String> nodeNames) {

    /** What the digests of a manifest without {@code equipment} hold. */
    public static final List<Curve> FIRST_EQUIPMENT = List.of(
            new Curve("hydro_mw", "Hydro", false),
            new Curve("thermal_mw", "Thermal", false),
            new Curve("non_controllable_mw", "Wind, solar and other", false),
            new Curve("contract_mw", "Contracts (net)", false));

    public static final List<String> FIRST_COST_NAMES =
            CostItem.STANDARD.stream().map(CostItem::label).toList();

    /** A series by region: MWh if it is stored, and otherwise MW given to the bus. */
    public record Curve(
            @JsonProperty("key") String key,
            @JsonProperty("label") String label,
            @JsonProperty("stored") boolean stored) {}

    /**
     * A stage along a scenario, with ISO dates that move on with each turn of a cycle.
     *
     * @param stage the position of the stage in the study
     * @param discount the present value of one unit of money spent in it; 0 in a manifest that does not say
     */
    public record Step(
            @JsonProperty("stage") int stage,
            @JsonProperty("start") String start,
            @JsonProperty("end") String end,
            @JsonProperty("hours") double hours,
            @JsonProperty("discount") double discount) {}

    public record Named(
            @JsonProperty("id") int id,
            @JsonProperty("name") String name) {}

    /** Buses are given by position. */
    public record Link(
            @JsonProperty("id") int id,
            @JsonProperty("name") String name,
            @JsonProperty("source_bus") int sourceBus,
            @JsonProperty("target_bus") int targetBus) {}

    /**
     * A hydro plant's storage. The arrays are by step.
     *
     * @param deadHm3 the storage at which it counts as empty
     * @param mwhPerHm3 what the water makes on its way down the cascade; 0 while the plant is absent
     */
    public record Reservoir(
            @JsonProperty("id") int id,
            @JsonProperty("name") String name,
            @JsonProperty("bus") int bus,
            @JsonProperty("dead_hm3") double deadHm3,
            @JsonProperty("min_hm3") float[] minHm3,
            @JsonProperty("max_hm3") float[] maxHm3,
            @JsonProperty("mwh_per_hm3") float[] mwhPerHm3) {}

    /** A group of hydros, with what it stores when full at each step. */
    public record Group(
            @JsonProperty("id") int id,
            @JsonProperty("name") String name,
            @JsonProperty("max_gwh") double[] maxGwh) {}

    public static Outline of(Study study, Reporting reporting) {
        PowerSystem system = study.system();
        List<Step> all = steps(study);
        Integer lastStage = reporting.lastStage();
        List<Step> steps = lastStage == null ? all : all.subList(0, lastStage + 1);
        List<Link> lines = system.all(Line.class).stream()
                .map(line -> new Link(line.id(), line.name(), line.sourceBus(), line.targetBus()))
                .toList();
        return new Outline(
                steps,
                names(system.buses()),
                lines,
                Reservoirs.of(study, reporting.accounts(), steps),
                names(system.constraints()),
                groups(study, reporting.accounts(), steps),
                all.size() - steps.size(),
                Kinds.ALL.stream()
                        .flatMap(kind -> kind.series().stream())
                        .map(series -> new Curve(series.key(), series.label(), series.role() == Series.Role.STORE))
                        .toList(),
                CostItem.ALL.stream().map(CostItem::label).toList(),
                new NodeNames(study).all());
    }

    /** How many of a table's rows, which go by stage, are of reported stages. */
    int reportedRows(Rows rows) {
        int count = rows.size();
        while (count > 0 && rows.step(count - 1) >= steps.size()) {
            count--;
        }
        return count;
    }

    private static List<Group> groups(Study study, EnergyAccounts accounts, List<Step> steps) {
        GroupResults results = new GroupResults(study, accounts);
        return IntStream.range(0, accounts.groups().size())
                .mapToObj(index -> {
                    HydroGroup group = accounts.groups().get(index);
                    double[] maxGwh = steps.stream()
                            .mapToDouble(step -> results.maxMwh(index, step.stage()) / Digester.MWH_PER_GWH)
                            .toArray();
                    return new Group(group.id(), group.name(), maxGwh);
                })
                .toList();
    }

    public static List<Step> steps(Study study) {
        List<Step> steps = new ArrayList<>();
        Period turn = turn(study);
        int turns = 0;
        int previous = -1;
        double discount = 1;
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
                    stage.hours(),
                    discount));
            discount *= stage.discount();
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
