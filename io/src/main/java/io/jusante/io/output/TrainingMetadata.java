package io.jusante.io.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.Stopping;
import io.jusante.io.bounds.Figure;
import io.jusante.io.bounds.Premises;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Wording;
import io.jusante.io.input.LoadedCase;
import io.jusante.policy.CutPool;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The content of {@code training/metadata.json}. */
final class TrainingMetadata {
    private TrainingMetadata() {}

    static ObjectNode of(
            LoadedCase loaded, Policy policy, TrainingRun run, Premises premises, RunEnvironment environment) {
        boolean complete = run.termination().isComplete();
        boolean converged = premises.hasConverged(run.termination());
        List<IterationRecord> history = policy.history();
        ObjectNode metadata = PhaseMetadata.of(environment, run.startedAt(), complete, run.effort());
        putConfiguration(metadata.putObject("configuration"), loaded.config(), run);
        putDimensions(metadata.putObject("problem_dimensions"), loaded.study(), policy);
        metadata.putObject("iterations")
                .put("completed", history.size())
                .put("converged_at", converged ? Integer.valueOf(history.size()) : null);
        metadata.putObject("convergence")
                .put("achieved", converged)
                .put(
                        "final_gap_percent",
                        IterationRecord.latestWithPathCost(history)
                                .map(iteration -> TrainingTables.gapPercent(iteration, premises))
                                .orElse(null))
                .put("termination_reason", Wording.key(run.termination()));
        putCuts(metadata.putObject("row_pool"), policy);
        if (!history.isEmpty()) {
            putBounds(metadata.putObject("bounds"), history, premises);
        }
        StoredBounds.putCaveats(metadata, premises.caveats().stream().filter(caveat -> !caveat.isOfSimulation()));
        return metadata;
    }

    /** Whether stored metadata tells of the training that made this policy. */
    static boolean describes(JsonNode metadata, Policy policy) {
        return !policy.history().isEmpty()
                && metadata.at("/iterations/completed").asInt() == policy.completedIterations()
                && metadata.at("/bounds/lower_bound").asDouble()
                        == policy.history().getLast().lowerBound();
    }

    private static void putConfiguration(ObjectNode node, Config config, TrainingRun run) {
        Stopping stopping = config.training().stopping();
        node.put("seed", config.scenarios().givenTreeSeed())
                .put("max_iterations", stopping.iterationCap())
                .put("forward_passes", config.training().forwardPasses())
                .put("stopping_mode", stopping.requireAll() ? "all" : "any")
                .put("policy_mode", run.mode().key());
    }

    private static void putDimensions(ObjectNode node, Study study, Policy policy) {
        node.put("num_stages", study.stageCount())
                .put("num_hydros", study.system().hydros().size())
                .put("num_thermals", study.system().all(Thermal.class).size())
                .put("num_buses", study.system().buses().size())
                .put("num_lines", study.system().all(Line.class).size())
                .put("state_dimension", policy.stateDimension());
    }

    private static void putCuts(ObjectNode node, Policy policy) {
        long generated = 0;
        long active = 0;
        for (NodePolicy stage : policy.pools()) {
            CutPool cuts = stage.cuts();
            generated += cuts.size();
            active += IntStream.range(0, cuts.size()).filter(cuts::isActive).count();
        }
        long peak =
                policy.history().stream().mapToLong(IterationRecord::cutsActive).reduce(active, Math::max);
        node.put("total_generated", generated).put("total_active", active).put("peak_active", peak);
    }

    private static void putBounds(ObjectNode node, List<IterationRecord> history, Premises premises) {
        IterationRecord last = history.getLast();
        Optional<Double> guaranteed =
                premises.innerApproximation().filter(_ -> premises.holds(Figure.GUARANTEED_BOUND));
        Optional<IterationRecord> costed = IterationRecord.latestWithPathCost(history);
        node.put("lower_bound", last.lowerBound())
                .put(
                        "upper_bound_mean",
                        costed.map(IterationRecord::upperBoundMean).orElse(null))
                .put("upper_bound_std", costed.map(TrainingTables::deviation).orElse(null))
                .put("final_upper_bound_kind", TrainingTables.upperBoundKind(costed.orElse(last)))
                .put("lower_bound_holds", premises.holds(Figure.LOWER_BOUND))
                .put("mean_is_upper_bound", premises.holds(Figure.costOf(costed.orElse(last))))
                .put("inner_approximation", premises.innerApproximation().orElse(null))
                .put("guaranteed_upper_bound", guaranteed.orElse(null))
                .put(
                        "certified_gap_percent",
                        guaranteed
                                .filter(_ -> premises.holds(Figure.LOWER_BOUND))
                                .map(upper -> Gap.percent(last.lowerBound(), upper))
                                .orElse(null));
    }
}
