package io.jusante.io.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.formulation.HardLimit;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Contract;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.Line;
import io.jusante.engine.model.NonControllable;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.PumpingStation;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Thermal;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.StorageBinding;
import io.jusante.io.config.Currency;
import io.jusante.io.config.Reporting;
import io.jusante.io.files.CsvWriter;
import io.jusante.io.findings.Wording;
import io.jusante.io.output.digest.Outline;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** Writes the files that give names and meanings to the ids, codes and columns of the results. */
final class Dictionaries {
    private static final String VERSION = "1.0";
    private static final int NO_BUS = -1;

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
        putCodes(codes.putObject("operative_state"), OperativeState.values(), OperativeState::code);
        putCodes(codes.putObject("storage_binding"), StorageBinding.values(), StorageBinding::code);
        putCodes(
                codes.putObject("contract_type"),
                Contract.Direction.values(),
                way -> way == Contract.Direction.IMPORT ? 0 : 1);
        putCodes(codes.putObject("entity_type"), EntityType.values(), EntityType::code);
        putCodes(codes.putObject("bound_type"), BoundsDictionary.BoundType.values(), BoundsDictionary.BoundType::code);
        putCodes(codes.putObject("hard_limit"), HardLimit.Kind.values(), HardLimit.Kind::code);
        return codes;
    }

    private static <E extends Enum<E>> void putCodes(ObjectNode map, E[] choices, ToIntFunction<E> code) {
        for (E choice : choices) {
            map.put(Integer.toString(code.applyAsInt(choice)), Wording.key(choice));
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
        IntUnaryOperator busId = position -> system.buses().get(position).id();
        List<List<Object>> rows = new ArrayList<>();
        for (Hydro hydro : system.hydros()) {
            rows.add(entity(EntityType.HYDRO, hydro, busId.applyAsInt(hydro.bus())));
        }
        for (Thermal thermal : system.thermals()) {
            rows.add(entity(EntityType.THERMAL, thermal, busId.applyAsInt(thermal.bus())));
        }
        for (Bus bus : system.buses()) {
            rows.add(entity(EntityType.BUS, bus, bus.id()));
        }
        for (Line line : system.lines()) {
            rows.add(entity(EntityType.LINE, line, NO_BUS));
        }
        for (PumpingStation station : system.pumpingStations()) {
            rows.add(entity(EntityType.PUMPING_STATION, station, busId.applyAsInt(station.bus())));
        }
        for (Contract contract : system.contracts()) {
            rows.add(entity(EntityType.CONTRACT, contract, busId.applyAsInt(contract.bus())));
        }
        for (NonControllable source : system.nonControllables()) {
            rows.add(entity(EntityType.NON_CONTROLLABLE, source, busId.applyAsInt(source.bus())));
        }
        groups.forEach(group -> rows.add(entity(EntityType.HYDRO_GROUP, group, NO_BUS)));
        return rows;
    }

    private static List<Object> entity(EntityType type, Entity entity, int busId) {
        return List.of(type.code(), entity.id(), entity.name(), busId, 0);
    }

    private static List<List<Object>> variables(Currency currency) {
        Map<String, List<ResultColumn>> tables = new LinkedHashMap<>();
        for (ResultTable table : ResultTable.values()) {
            tables.put(Wording.key(table), table.columns());
        }
        tables.put("convergence", List.of(ConvergenceColumn.values()));
        tables.put("upper_bounds", List.of(UpperBoundColumn.values()));
        tables.put("cut_selection", List.of(SelectionColumn.values()));
        List<List<Object>> rows = new ArrayList<>();
        tables.forEach((table, columns) -> {
            for (ResultColumn column : columns) {
                ColumnSpec spec = column.spec();
                String type = Wording.key(spec.type());
                rows.add(List.of(
                        table, column.header(), type, currency.unit(spec.unit()), spec.description(), spec.nullable()));
            }
        });
        return rows;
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
