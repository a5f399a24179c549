package io.jusante.io.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.output.Convergence;
import io.jusante.io.output.Estimate;
import io.jusante.io.output.MissedLimits;
import io.jusante.io.output.OutputFiles;
import io.jusante.io.output.RunSummary;
import io.jusante.io.output.StoredBounds;
import io.jusante.io.output.StoredResults;
import io.jusante.io.output.StoredSimulation;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The data that the page draws. */
final class ReportData {
    private ReportData() {}

    static ObjectNode of(StoredResults results) throws IOException {
        ObjectNode data = OutputFiles.JSON
                .createObjectNode()
                .put("title", results.caseName())
                .put("currency", results.currency().label());
        ArrayNode facts = data.putArray("facts");
        for (RunSummary.Fact fact : new RunSummary(results).facts()) {
            facts.addObject().put("label", fact.label()).put("text", fact.text());
        }
        results.convergence()
                .ifPresent(bounds -> putTraining(data.putObject("training"), bounds, new StoredBounds(results)));
        results.inflowComparison().ifPresent(comparison -> data.set("inflows", comparison));
        Optional<StoredSimulation> scenarios = results.scenarios();
        if (scenarios.isPresent()) {
            ObjectNode simulation = data.putObject("simulation");
            new SimulationData(scenarios.get()).putInto(simulation);
            simulation.put("has_boundary", results.simulatesBoundary());
            MissedLimits.of(results).limits().forEach(simulation.putArray("missed_limits")::add);
        }
        return data;
    }

    private static void putTraining(ObjectNode training, Convergence convergence, StoredBounds bounds) {
        training.put("lower_is_bound", bounds.lowerBoundHolds())
                .put("mean_is_bound", bounds.meanIsUpperBound())
                .put(
                        "mean_is_exact",
                        convergence
                                .latestForwardCost()
                                .filter(Estimate::enumerated)
                                .isPresent())
                .put("inner_is_bound", bounds.innerBoundHolds());
        bounds.caveats().forEach(training.putArray("caveats")::add);
        bounds.upperBound()
                .ifPresent(estimate -> training.putObject("estimate")
                        .put("mean", estimate.cost().mean())
                        .put("half_width", estimate.cost().halfWidth())
                        .put("count", estimate.cost().count())
                        .put("exact", estimate.cost().enumerated())
                        .put("simulated", estimate.simulated()));
        Arrays.stream(convergence.lower()).forEach(training.putArray("lower")::add);
        putSeries(training.putArray("mean"), convergence.forwardCosts().stream().mapToDouble(Estimate::mean));
        putSeries(
                training.putArray("half_width"),
                convergence.forwardCosts().stream().mapToDouble(Estimate::halfWidth));
        putSeries(training.putArray("guaranteed"), Arrays.stream(convergence.guaranteed()));
    }

    private static void putSeries(ArrayNode series, DoubleStream values) {
        values.forEach(value -> series.add(Double.isFinite(value) ? Double.valueOf(value) : null));
    }
}
