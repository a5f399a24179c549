package io.jusante.io.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.simulation.HardLimitResults;
import io.jusante.io.output.digest.Weights;
import io.jusante.io.parquet.ParquetSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Sums up, for a simulation's metadata, the hard limits that its scenarios missed. */
final class MissedLimitTally {
    private record Limit(HardLimit.Kind kind, int entityId) {}

    private static final class Misses {
        final BitSet scenarios = new BitSet();
        final BitSet steps = new BitSet();
        double worst;
        int worstScenario;
        int worstStep;

        void add(int scenario, int step, double amount) {
            scenarios.set(scenario);
            steps.set(step);
            if (amount > worst) {
                worst = amount;
                worstScenario = scenario;
                worstStep = step;
            }
        }
    }

    private final Map<Limit, Misses> byLimit = new LinkedHashMap<>();
    private final BitSet scenarios = new BitSet();
    private final Weights weights;

    private MissedLimitTally(Weights weights) {
        this.weights = weights;
    }

    /** @param weights of all the scenarios */
    static ObjectNode of(SimulationDirectory directory, Weights weights, PowerSystem system) throws IOException {
        MissedLimitTally tally = new MissedLimitTally(weights);
        for (int scenario : weights.possible().toArray()) {
            Path table = directory.table(HardLimitResults.TABLE, scenario);
            if (Files.exists(table)) {
                tally.add(scenario, table);
            }
        }
        return tally.toJson(system);
    }

    private void add(int scenario, Path table) throws IOException {
        scenarios.set(scenario);
        try (ParquetSource source = ParquetSource.open(table)) {
            double[] steps = source.numbers("stage_id");
            double[] entities = source.numbers("entity_id");
            double[] codes = source.numbers(HardLimitResults.LIMIT_CODE.header());
            double[] amounts = source.numbers(HardLimitResults.AMOUNT.header());
            for (int row = 0; row < steps.length; row++) {
                Limit limit = new Limit(Kinds.hardLimit((int) codes[row]), (int) entities[row]);
                byLimit.computeIfAbsent(limit, _ -> new Misses()).add(scenario, (int) steps[row], amounts[row]);
            }
        }
    }

    private ObjectNode toJson(PowerSystem system) {
        ObjectNode node = OutputFiles.JSON.createObjectNode();
        putHowOften(node, scenarios);
        ArrayNode limits = node.putArray("limits");
        Comparator<Misses> mostOftenFirst = Comparator.comparingDouble(misses -> -weightOf(misses.scenarios));
        byLimit.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(mostOftenFirst))
                .forEach(entry -> describe(limits.addObject(), entry.getKey(), entry.getValue(), system));
        return node;
    }

    private void putHowOften(ObjectNode node, BitSet missing) {
        node.put("scenarios", missing.cardinality())
                .put("probability", weights.isEnumerated() ? Double.valueOf(weightOf(missing)) : null);
    }

    private double weightOf(BitSet missing) {
        return missing.stream().mapToDouble(weights::of).sum();
    }

    private void describe(ObjectNode node, Limit limit, Misses misses, PowerSystem system) {
        String name = system.all(limit.kind.owner()).stream()
                .filter(entity -> entity.id() == limit.entityId)
                .map(Entity::name)
                .findFirst()
                .orElse("");
        node.put("limit", limit.kind.phrase()).put("entity_id", limit.entityId).put("name", name);
        putHowOften(node, misses.scenarios);
        misses.steps.stream().forEach(node.putArray("stages")::add);
        node.put("worst", misses.worst)
                .put("unit", limit.kind.unit())
                .put("worst_scenario", misses.worstScenario)
                .put("worst_stage", misses.worstStep);
    }
}
