package io.jusante.io.scenarios;

import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.files.MissingCodes;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of means and deviations, by entity and stage, and the external scenarios that may stand in for it. */
final class Statistics {
    static final String FLOOR = "floor_m3s";

    private final Table table;
    private final boolean hasFloors;
    private final Registry registry;
    private final ScenarioCase study;
    private final NoiseClass kind;
    private final ExternalTable externalTable;
    private final Optional<ExternalScenarios> scenarios;
    private final Map<Integer, @Nullable Moments[]> byStageId = new TreeMap<>();

    Statistics(ScenarioCase study, NoiseClass kind) {
        this.study = study;
        this.kind = kind;
        externalTable = new ExternalTable(study, kind);
        Spelling names = Spelling.of(kind);
        registry = study.registry(kind);
        List<Column> columns = new ArrayList<>(List.of(
                Column.integer(names.idColumn()),
                Column.integer(Stages.ID),
                Column.number(names.mean(), kind == NoiseClass.AVAILABILITY ? Limit.FRACTION : Limit.ANY),
                Column.number(names.deviation(), Limit.NON_NEGATIVE)));
        if (kind == NoiseClass.INFLOW) {
            columns.add(Column.number(FLOOR).optional());
        }
        table = study.files().table("scenarios/" + names.statistics(), columns);
        hasFloors = kind == NoiseClass.INFLOW && table.hasColumn(FLOOR);
        if (hasFloors && !study.isMultiplicative()) {
            String message = FLOOR + " is not used, because the noise is additive";
            table.warning("unused-column", message, "set estimation.noise to \"multiplicative\" in config.json");
        }
        study.forEachRow(table, kind, id -> kind == NoiseClass.INFLOW && study.mayCarryLag(id), (row, entity) -> {
            Moments moments = new Moments(
                    row.number(names.mean()), row.number(names.deviation()), hasFloors ? row.numberOr(FLOOR, 0) : 0);
            if (put(row.integer(Stages.ID), entity, moments) != null) {
                ScenarioCase.reportRepeat(row);
            }
        });
        MissingCodes.report(table, names.idColumn(), names.mean());
        MissingCodes.report(table, names.idColumn(), names.deviation());
        if (registry.size() > 0 && !study.takesMomentsFromScenarios(kind)) {
            table.warnIfHeaderOnly(withoutRows(kind));
        }
        if (table.isSound()) {
            IntStream.range(0, registry.size()).forEach(this::check);
        }
        scenarios = table.isSound() ? externalTable.complete(noisyEntities()) : Optional.empty();
    }

    /** Empty if the class does not use them, or after errors. */
    Optional<ExternalScenarios> scenarios() {
        return scenarios;
    }

    /** Present if the scenarios' moments replace these. */
    Optional<ScenarioMoments> scenarioMoments() {
        return scenarios
                .filter(_ -> study.takesMomentsFromScenarios(kind))
                .map(own -> new ScenarioMoments(study, kind, own));
    }

    /** For loads and availabilities. Whether a hydro takes them depends on its model. */
    void takeScenarioMoments() {
        scenarioMoments().ifPresent(moments -> {
            moments.applyTo(this::put, _ -> true, table.place());
            if (kind == NoiseClass.LOAD) {
                moments.warnOfBusesWithoutLoad(bus -> table.isEmpty() && !externalTable.lists(bus));
            } else {
                moments.warnOfClampedShares();
            }
        });
    }

    /** Ascending positions. */
    int[] noisyEntities() {
        return IntStream.range(0, registry.size())
                .filter(entity -> switch (kind) {
                    case INFLOW -> true;
                    case LOAD -> of(entity).anyMatch(moments -> moments.deviation() > 0);
                    case AVAILABILITY -> of(entity).findAny().isPresent();
                })
                .toArray();
    }

    Table table() {
        return table;
    }

    boolean hasFloors() {
        return hasFloors;
    }

    Set<Integer> stageIds() {
        return byStageId.keySet();
    }

    @Nullable
    Moments get(int stageId, int entity) {
        @Nullable Moments[] stage = byStageId.get(stageId);
        return stage == null ? null : stage[entity];
    }

    /** An entity's rows. */
    private Stream<Moments> of(int entity) {
        return stageIds().stream().flatMap(stageId -> Stream.ofNullable(get(stageId, entity)));
    }

    /** Returns those that the entity had at the stage. */
    private @Nullable Moments put(int stageId, int entity, Moments moments) {
        Moments before = get(stageId, entity);
        @Nullable Moments[] stage = byStageId.computeIfAbsent(stageId, _ -> new @Nullable Moments[registry.size()]);
        stage[entity] = moments;
        return before;
    }

    private static String withoutRows(NoiseClass kind) {
        return switch (kind) {
            case INFLOW -> "inflows come from the history, and are 0 without one";
            case LOAD -> "every load is 0";
            case AVAILABILITY -> "every source is fully available";
        };
    }

    private void check(int entity) {
        List<Integer> missing = new ArrayList<>();
        List<Integer> constant = new ArrayList<>();
        for (int position = 0; position < study.stages().count(); position++) {
            Stage stage = study.stages().get(position);
            if (externalTable.givesMoments(entity, position)) {
                continue;
            }
            Moments moments = get(stage.id(), entity);
            // A history gives inflows their statistics where there is no table at all.
            boolean needed = !table.isEmpty()
                    || (externalTable.leavesGap(entity, position)
                            && !(kind == NoiseClass.INFLOW && study.files().hasTable("scenarios/" + History.NAME)));
            if (moments == null && needed && registry.inService(entity, stage.id())) {
                missing.add(stage.id());
            } else if (moments != null && moments.deviation() == 0) {
                constant.add(stage.id());
            }
        }
        Place place = table.place().at(registry.describe(entity));
        Findings findings = study.findings();
        if (!missing.isEmpty() && kind != NoiseClass.AVAILABILITY) {
            String message = "has no row for " + Wording.listed("stage", missing);
            findings.error("missing-row", place, message, "add a row for every stage, with zeros if need be");
        } else if (!missing.isEmpty()
                && (externalTable.lists(entity) || of(entity).findAny().isPresent())) {
            String message = "has no row for " + Wording.listed("stage", missing) + ", so nothing is available there";
            findings.warning("missing-availability", place, message, "add a row for every stage");
        }
        if (!constant.isEmpty() && kind == NoiseClass.INFLOW) {
            findings.warning(
                    "constant-inflow",
                    place,
                    "std_m3s is 0 at " + Wording.listed("stage", constant) + ", so the inflow is certain");
        }
    }
}
