package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.Column;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.files.MissingCodes;
import io.jusante.io.files.Table;
import io.jusante.io.registry.Registry;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** The rows of one class's file of external scenarios, before they are known to be complete. */
final class ExternalTable {
    static final String SCENARIO = "scenario_id";

    private final ScenarioCase study;
    private final NoiseClass kind;
    private final Column value;
    private final Table table;
    private final ValueGrid grid;
    private final boolean used;
    private final BitSet listedEntities = new BitSet();
    private final BitSet listedStages = new BitSet();

    ExternalTable(ScenarioCase study, NoiseClass kind) {
        this.study = study;
        this.kind = kind;
        Spelling names = Spelling.of(kind);
        value = valueColumn(kind);
        table = study.files()
                .table(
                        "scenarios/external_" + names.word() + "_scenarios",
                        Column.integer(Stages.ID),
                        Column.integer(SCENARIO, Limit.NON_NEGATIVE),
                        Column.integer(names.idColumn()),
                        value);
        KeyRules.renamed(table, value, study.dialect());
        grid = new ValueGrid(study, table, SCENARIO);
        study.forEachRow(table, kind, _ -> false, (row, entity) -> {
            int stage = study.stages().position(row.integer(Stages.ID));
            grid.add(stage, entity, row);
            listedEntities.set(entity);
            listedStages.set(stage);
        });
        used = checkUse();
    }

    /** Whether the file may give this entity its mean and deviation at a stage, so that it needs no statistics. */
    boolean givesMoments(int entity, int stage) {
        boolean listed = listedEntities.get(entity) && (listedStages.get(stage) || !study.followsNodes(kind));
        // A file that could not be read has its own errors, which those about statistics would only repeat.
        return study.takesMomentsFromScenarios(kind) && (listed || !used);
    }

    /** Whether the file gives this entity its mean and deviation at any stage. */
    boolean lists(int entity) {
        return used && study.takesMomentsFromScenarios(kind) && listedEntities.get(entity);
    }

    /** Whether statistics must stand in for the file at a stage, as it gives this entity values elsewhere. */
    boolean leavesGap(int entity, int stage) {
        return lists(entity) && study.followsNodes(kind) && !listedStages.get(stage);
    }

    /**
     * Empty if the class does not use them, or after errors.
     *
     * @param noisy the entities to which the statistics give noise
     */
    Optional<ExternalScenarios> complete(int[] noisy) {
        if (!used || !study.isSound()) {
            return Optional.empty();
        }
        MissingCodes.report(table, Spelling.of(kind).idColumn(), value.name());
        BitSet needed = new BitSet();
        Arrays.stream(noisy).forEach(needed::set);
        if (study.takesMomentsFromScenarios(kind)) {
            needed.or(listedEntities);
        }
        Registry registry = study.registry(kind);
        boolean everyStage = !study.followsNodes(kind) || listedStages.isEmpty();
        return grid.complete(value.name(), registry.size(), needed.stream().toArray(), registry::describe, everyStage)
                .map(values -> new ExternalScenarios(table.place(), registry.size(), values));
    }

    private static Column valueColumn(NoiseClass kind) {
        return switch (kind) {
            case INFLOW -> Column.number("value_m3s");
            case LOAD -> Column.number("value_mw");
            case AVAILABILITY -> Column.number("value").alias("availability_factor");
        };
    }

    private boolean checkUse() {
        boolean wanted = study.settings().training().scheme(kind) == Scheme.EXTERNAL
                || study.settings().simulation().scheme(kind) == Scheme.EXTERNAL;
        String setting = "scenario_source." + Spelling.of(kind).word() + ".scheme";
        if (wanted && table.isEmpty() && table.isSound()) {
            String message = (table.exists() ? "has no rows" : "is missing") + ", but " + setting + " is \"external\"";
            table.error("missing-scenarios", message, "add the scenarios, or use another scheme");
        } else if (!wanted && !table.isEmpty()) {
            String message = "is not used, because no " + setting + " in config.json is \"external\"";
            table.warning("unused-file", message, null);
        }
        return wanted && !table.isEmpty() && table.isSound();
    }
}
