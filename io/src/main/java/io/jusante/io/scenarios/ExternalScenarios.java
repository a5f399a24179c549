package io.jusante.io.scenarios;

import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.Column;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.files.MissingCodes;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The scenarios that a case lists for one class of noise.
 *
 * @param values by stage, scenario and entity; NaN for an entity without noise that the file leaves out
 */
record ExternalScenarios(Place file, double[][][] values) {
    private static final String SCENARIO = "scenario_id";

    /** Empty if the class does not use them, or after errors. */
    static Optional<ExternalScenarios> read(ScenarioCase study, NoiseClass kind, Profiles profiles) {
        Spelling names = Spelling.of(kind);
        Column value = valueColumn(kind);
        Table table = study.files()
                .table(
                        "scenarios/external_" + names.word() + "_scenarios",
                        Column.integer(Stages.ID),
                        Column.integer(SCENARIO, Limit.NON_NEGATIVE),
                        Column.integer(names.idColumn()),
                        value);
        KeyRules.renamed(table, value, study.dialect());
        ValueGrid grid = new ValueGrid(study, table, SCENARIO);
        study.forEachRow(
                table,
                kind,
                _ -> false,
                (row, entity) -> grid.add(study.stages().position(row.integer(Stages.ID)), entity, row));
        if (!isUsed(study, kind, table) || !profiles.isSound()) {
            return Optional.empty();
        }
        MissingCodes.report(table, names.idColumn(), value.name());
        Registry registry = study.registry(kind);
        return grid.complete(value.name(), registry.size(), profiles.layout().members(kind), registry::describe)
                .map(values -> new ExternalScenarios(table.place(), values));
    }

    /** The most scenarios that any stage has. */
    int count() {
        return Arrays.stream(values).mapToInt(stage -> stage.length).max().orElse(0);
    }

    /** By scenario, stage and entity. A stage with fewer scenarios repeats its own. */
    double[][][] paths(int count) {
        return IntStream.range(0, count)
                .mapToObj(scenario -> Arrays.stream(values)
                        .map(stage -> stage[scenario % stage.length])
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** A load or availability without a deviation stays at its mean, whatever the scenarios say. */
    void warnOfUnreachableValues(ScenarioCase study, NoiseClass kind, List<StageUncertainty> stages) {
        Registry registry = study.registry(kind);
        for (int entity : IntStream.range(0, registry.size()).toArray()) {
            List<Integer> stageIds = IntStream.range(0, values.length)
                    .filter(stage -> differFromConstant(values[stage], entity, kind, stages.get(stage)))
                    .mapToObj(stage -> study.stages().id(stage))
                    .toList();
            if (!stageIds.isEmpty()) {
                study.findings()
                        .warning(
                                "unused-value",
                                file.at(registry.describe(entity)),
                                "keeps its mean at " + Wording.listed("stage", stageIds)
                                        + ", because its deviation is 0 there",
                                "give it a deviation in scenarios/"
                                        + Spelling.of(kind).statistics());
            }
        }
    }

    private static boolean differFromConstant(
            double[][] scenarios, int entity, NoiseClass kind, StageUncertainty stage) {
        Profile profile = (kind == NoiseClass.LOAD ? stage.loads() : stage.availabilities()).get(entity);
        return profile.deviation() == 0
                && Arrays.stream(scenarios).anyMatch(scenario -> Math.abs(scenario[entity] - profile.mean()) > 1e-10);
    }

    private static Column valueColumn(NoiseClass kind) {
        return switch (kind) {
            case INFLOW -> Column.number("value_m3s");
            case LOAD -> Column.number("value_mw");
            case AVAILABILITY -> Column.number("value").alias("availability_factor");
        };
    }

    private static boolean isUsed(ScenarioCase study, NoiseClass kind, Table table) {
        boolean used = study.settings().training().scheme(kind) == Scheme.EXTERNAL
                || study.settings().simulation().scheme(kind) == Scheme.EXTERNAL;
        String setting = "scenario_source." + Spelling.of(kind).word() + ".scheme";
        if (used && table.isEmpty() && table.isSound()) {
            String message = (table.exists() ? "has no rows" : "is missing") + ", but " + setting + " is \"external\"";
            table.error("missing-scenarios", message, "add the scenarios, or use another scheme");
        } else if (!used && !table.isEmpty()) {
            String message = "is not used, because no " + setting + " in config.json is \"external\"";
            table.warning("unused-file", message, null);
        }
        return used && !table.isEmpty() && table.isSound();
    }
}
