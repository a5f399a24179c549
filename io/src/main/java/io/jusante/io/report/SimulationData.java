package io.jusante.io.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.simulation.table.Tolerance;
import io.jusante.io.findings.Wording;
import io.jusante.io.output.Estimate;
import io.jusante.io.output.StoredSimulation;
import io.jusante.io.output.digest.DigestLayout;
import io.jusante.io.output.digest.Measure;
import io.jusante.io.output.digest.Outline;
import io.jusante.io.output.digest.SoftLimit;
import io.jusante.io.output.digest.Spread;
import io.jusante.io.output.digest.Weights;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The statistics of a simulation, as the page wants them. Their size does not depend on the number of scenarios. */
final class SimulationData {
    /** More than a chart or a tooltip shows. */
    private static final MathContext DIGITS = new MathContext(6);

    private static final int MOST_BINS = 40;

    private final StoredSimulation stored;
    private final DigestLayout layout;
    private final Outline outline;
    private final List<Spread> spreads;

    SimulationData(StoredSimulation stored) throws IOException {
        this.stored = stored;
        layout = stored.layout();
        outline = layout.outline();
        spreads = Spread.ofCells(stored.digests(), stored.weights(), layout.file());
    }

    void putInto(ObjectNode data) throws IOException {
        data.put("scenarios", stored.digests().size()).put("planned", stored.planned());
        data.put("enumerated", stored.weights().isEnumerated());
        if (stored.weights().isEnumerated()) {
            data.put("probability", stored.weights().total());
        }
        data.putPOJO("outline", outline);
        putCosts(data.putObject("cost"), stored.reportedCosts(), stored.weights());
        ObjectNode series = data.putObject("series");
        Set<Measure> fans = EnumSet.range(Measure.STORED_GWH, Measure.WATER_VALUE);
        fans.addAll(List.of(Measure.GROUP_STORED_GWH, Measure.GROUP_INFLOW_MW));
        fans.remove(Measure.EQUIPMENT);
        for (Measure measure : fans) {
            addFans(series.putArray(Wording.key(measure)), measure, 0, layout.members(measure));
        }
        for (int curve = 0; curve < outline.equipment().size(); curve++) {
            ArrayNode regions = series.putArray(outline.equipment().get(curve).key());
            addFans(regions, Measure.EQUIPMENT, layout.seriesRegion(curve, 0), layout.seriesRegion(curve + 1, 0));
        }
        ArrayNode items = data.putArray("cost_items");
        for (int item = 0; item < outline.costNames().size(); item++) {
            ObjectNode entry = items.addObject().put("name", outline.costNames().get(item));
            addByStep(entry.putArray("means"), Measure.COST, item, Spread::mean);
        }
        putDeficits(data);
        addViolations(data.putArray("violations"));
        NodeData.addSteps(data.putArray("nodes"), stored);
    }

    /** The bins hold counts of a sample, or probabilities. */
    private static void putCosts(ObjectNode node, double[] costs, Weights weights) {
        DoubleSummaryStatistics range =
                weights.possible().mapToDouble(scenario -> costs[scenario]).summaryStatistics();
        double span = range.getMax() - range.getMin();
        double[] counts =
                new double[span > 0 ? Math.min(MOST_BINS, (int) Math.ceil(1.5 * Math.sqrt(costs.length))) : 1];
        double width = span / counts.length;
        for (int scenario : weights.possible().toArray()) {
            int bin = span > 0 ? (int) ((costs[scenario] - range.getMin()) / width) : 0;
            counts[Math.min(counts.length - 1, bin)] += weights.of(scenario);
        }
        Estimate expected = Estimate.of(costs, weights);
        node.put("mean", expected.mean()).put("half_width", expected.halfWidth());
        node.put("min", range.getMin()).put("bin_width", width);
        Arrays.stream(counts).forEach(node.putArray("counts")::add);
    }

    private void addFans(ArrayNode fans, Measure measure, int first, int end) {
        for (int member = first; member < end; member++) {
            ObjectNode fan = fans.addObject();
            addByStep(fan.putArray("mean"), measure, member, Spread::mean);
            addByStep(fan.putArray("p5"), measure, member, Spread::p5);
            addByStep(fan.putArray("p25"), measure, member, Spread::p25);
            addByStep(fan.putArray("p50"), measure, member, Spread::p50);
            addByStep(fan.putArray("p75"), measure, member, Spread::p75);
            addByStep(fan.putArray("p95"), measure, member, Spread::p95);
        }
    }

    private void putDeficits(ObjectNode data) {
        ArrayNode risks = data.putArray("deficit_risk");
        ArrayNode totals = data.putArray("unserved");
        for (int region = 0; region <= layout.wholeSystem(); region++) {
            addByStep(risks.addArray(), Measure.DEFICIT_MW, region, Spread::shareAboveZero);
            Spread unserved = total(Measure.UNSERVED_MWH, region);
            totals.addObject()
                    .put("risk", unserved.shareAboveZero())
                    .put("mean_mwh", unserved.mean())
                    .put("max_mwh", unserved.max());
        }
    }

    private void addViolations(ArrayNode violations) {
        for (SoftLimit limit : SoftLimit.values()) {
            for (int hydro = 0; hydro < outline.hydros().size(); hydro++) {
                Outline.Reservoir plant = outline.hydros().get(hydro);
                Outline.Named owner = new Outline.Named(plant.id(), plant.name());
                addIfViolated(violations, layout.hydroRule(limit, hydro), owner, limit.label(), limit.unit());
            }
        }
        for (int constraint = 0; constraint < outline.constraints().size(); constraint++) {
            Outline.Named owner = outline.constraints().get(constraint);
            addIfViolated(violations, layout.constraintRule(constraint), owner, "Generic constraint", "");
        }
    }

    private void addIfViolated(ArrayNode violations, int rule, Outline.Named owner, String limit, String unit) {
        Spread stages = total(Measure.VIOLATED_STAGES, rule);
        if (stages.max() > 0) {
            violations
                    .addObject()
                    .put("id", owner.id())
                    .put("name", owner.name())
                    .put("limit", limit)
                    .put("unit", unit)
                    .put("scenario_share", stages.shareAboveZero())
                    .put("stage_share", stages.mean() / outline.steps().size())
                    .put("worst", total(Measure.WORST_VIOLATION, rule).max())
                    .put("cost", total(Measure.VIOLATION_COST, rule).mean());
        }
    }

    private Spread total(Measure measure, int member) {
        return spreads.get(layout.cell(measure, member));
    }

    private void addByStep(ArrayNode values, Measure measure, int member, ToDoubleFunction<Spread> statistic) {
        int first = layout.cell(measure, member);
        for (Spread spread : spreads.subList(first, first + layout.length(measure))) {
            double value = statistic.applyAsDouble(spread);
            boolean shown = Double.isFinite(value) && Math.abs(value) > Tolerance.NEGLIGIBLE;
            values.add(shown ? new BigDecimal(value, DIGITS).stripTrailingZeros() : BigDecimal.ZERO);
        }
    }
}
