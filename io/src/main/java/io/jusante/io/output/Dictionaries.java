package io.jusante.io.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.equipment.Bound;
import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.AtBus;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.simulation.ScenarioTables;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.io.config.Currency;
import io.jusante.io.config.Reporting;
import io.jusante.io.files.CsvWriter;
import io.jusante.io.findings.Wording;
import io.jusante.io.output.digest.Outline;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the files that give names and meanings to the ids, codes and columns of the results. */
final class Dictionaries {
    private static final String VERSION = "1.0";
    private static final int NO_BUS = -1;

    /** Well clear of the codes that Cobre gives out. */
    private static final int HYDRO_GROUP = 100;

    private Dictionaries() {}

    static void write(Path directory, Study study, Reporting reporting) throws IOException {
        OutputFiles.writeJson(directory.resolve("codes.json"), codes());
        OutputFiles.writeJson(directory.resolve("state_dictionary.json"), states(study));
        OutputFiles.writeParquet(directory.resolve("bounds.parquet"), BoundsDictionary.of(study));
        CsvWriter.write(
                directory.resolve("entities.csv"),
                List.of("entity_type_code", "entity_id", "name", "bus_id", "system_id"),
                entities(study.system(), reporting.accounts().groups()));
        CsvWriter.write(
                directory.resolve("variables.csv"),
                List.of("file", "column", "type", "unit", "description", "nullable"),
                variables(reporting.currency()));
        CsvWriter.write(
                directory.resolve("blocks.csv"),
                List.of("stage_id", "block_id", "case_stage_id", "start_date", "end_date", "name", "hours"),
                blocks(study));
        CsvWriter.write(
                directory.resolve("nodes.csv"),
                List.of("node_id", "stage_id", "label", "external_scenario_id"),
                nodes(study));
        CsvWriter.write(
                directory.resolve("constraints.csv"),
                List.of("constraint_id", "name"),
                study.system().constraints().stream()
                        .map(constraint -> List.<Object>of(constraint.id(), constraint.name()))
                        .toList());
    }

    private static ObjectNode codes() {
        ObjectNode codes = OutputFiles.JSON
                .createObjectNode()
                .put("version", VERSION)
                .put("generated_at", Instant.now().toString());
        putCodes(codes, "operative_state", OperativeState.NAMES);
        Map<Integer, String> entityTypes = new TreeMap<>(Map.of(HYDRO_GROUP, "hydro_group"));
        Map<Integer, String> boundTypes = new TreeMap<>();
        Map<Integer, String> hardLimits = new TreeMap<>();
        for (EquipmentKind<?, ?> kind : Kinds.ALL) {
            kind.codes().forEach((name, meanings) -> putCodes(codes, name, meanings));
            entityTypes.put(kind.names().code(), kind.names().key());
            for (Bound<?> bound : kind.bounds()) {
                boundTypes.put(bound.code(), bound.key() + "_min");
                boundTypes.put(bound.code() + 1, bound.key() + "_max");
            }
        }
        Kinds.HARD_LIMITS.forEach(limit -> hardLimits.put(limit.code(), limit.key()));
        return codes.putPOJO("entity_type", entityTypes)
                .putPOJO("bound_type", boundTypes)
                .putPOJO("hard_limit", hardLimits);
    }

    private static void putCodes(ObjectNode codes, String name, List<String> meanings) {
        ObjectNode map = codes.putObject(name);
        for (int code = 0; code < meanings.size(); code++) {
            map.put(Integer.toString(code), meanings.get(code));
        }
    }

    /** In Cobre's layout: the lags go plant by plant, which is not the order of a cut's coefficients. */
    private static ObjectNode states(Study study) {
        ObjectNode dictionary = OutputFiles.JSON.createObjectNode().put("version", VERSION);
        ArrayNode states = dictionary.putArray("state_variables");
        List<Hydro> hydros = study.system().hydros();
        hydros.forEach(hydro -> addState(states, "storage", hydro, "hm3"));
        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            int order = order(study.uncertainty(), hydro);
            for (int lag = 1; lag <= order; lag++) {
                addState(states, "inflow_lag", hydros.get(hydro), "m3/s").put("lag_index", lag);
            }
        }
        return dictionary;
    }

    private static ObjectNode addState(ArrayNode states, String type, Hydro hydro, String unit) {
        return states.addObject()
                .put("type", type)
                .put("entity_type", "hydro")
                .put("entity_id", hydro.id())
                .put("unit", unit);
    }

    /** The oldest lag that the plant's inflow depends on at any stage. */
    private static int order(Uncertainty uncertainty, int hydro) {
        for (int lag = uncertainty.lags(); lag > 0; lag--) {
            for (StageUncertainty stage : uncertainty.stages()) {
                if (stage.inflow().lagWeights()[lag - 1][hydro] != 0) {
                    return lag;
                }
            }
        }
        return 0;
    }

    private static List<List<Object>> entities(PowerSystem system, List<HydroGroup> groups) {
        List<List<Object>> rows = new ArrayList<>();
        for (EquipmentKind<?, ?> kind : Kinds.ALL) {
            for (Entity entity : system.all(kind.type())) {
                int busId = switch (entity) {
                    case AtBus connected -> system.buses().get(connected.bus()).id();
                    case Bus bus -> bus.id();
                    default -> NO_BUS;
                };
                rows.add(List.of(kind.names().code(), entity.id(), entity.name(), busId, 0));
            }
        }
        groups.forEach(group -> rows.add(List.of(HYDRO_GROUP, group.id(), group.name(), NO_BUS, 0)));
        rows.sort(Comparator.comparingInt(row -> (Integer) row.getFirst()));
        return rows;
    }

    private static List<List<Object>> variables(Currency currency) {
        List<ResultTable> tables = new ArrayList<>(ScenarioTables.ALL);
        tables.addAll(List.of(PathTables.PATHS, PathTables.SUMMARY));
        tables.addAll(List.of(ConvergenceColumn.TABLE, UpperBoundColumn.TABLE, SelectionColumn.TABLE));
        List<List<Object>> rows = new ArrayList<>();
        for (ResultTable table : tables) {
            for (ResultColumn column : table.columns()) {
                ColumnSpec spec = column.spec();
                String type = Wording.key(spec.type());
                String unit = currency.unit(spec.unit());
                rows.add(List.of(table.name(), column.header(), type, unit, spec.description(), spec.nullable()));
            }
        }
        return rows;
    }

    private static List<List<Object>> nodes(Study study) {
        return new Graph(study)
                .nodes().stream()
                        .map(node -> List.<Object>of(
                                node.id(), node.stage(), node.label(), node.scenario() == null ? "" : node.scenario()))
                        .toList();
    }

    private static List<List<Object>> blocks(Study study) {
        List<List<Object>> rows = new ArrayList<>();
        List<Outline.Step> steps = Outline.steps(study);
        for (int step = 0; step < steps.size(); step++) {
            Outline.Step dates = steps.get(step);
            Stage stage = study.stage(dates.stage());
            for (int block = 0; block < stage.blockCount(); block++) {
                String name = stage.blocks().get(block).name();
                rows.add(List.of(step, block, stage.id(), dates.start(), dates.end(), name, stage.hours(block)));
            }
        }
        return rows;
    }
}
