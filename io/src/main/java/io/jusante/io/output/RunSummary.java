package io.jusante.io.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import io.jusante.io.config.Currency;
import io.jusante.io.findings.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The main facts of a run, in words. */
public final class RunSummary {
    private static final int LABEL_WIDTH = 19;

    /** One line of the summary. */
    public record Fact(String label, String text) {
        public String line() {
            return label + " ".repeat(LABEL_WIDTH - label.length()) + text;
        }
    }

    private final List<Fact> facts = new ArrayList<>();
    private final Currency currency;
    private final StoredBounds bounds;

    public RunSummary(StoredResults results) {
        currency = results.currency();
        bounds = new StoredBounds(results);
        if (!results.training().isMissingNode()) {
            addTraining(results);
        }
        if (!results.simulation().isMissingNode()) {
            addSimulation(results.simulation());
        }
        if (results.convergence().isPresent()) {
            bounds.caveats().forEach(caveat -> add("Caveat", "%s", caveat));
        }
    }

    public static RunSummary read(Path outputDirectory) throws IOException {
        return new RunSummary(StoredResults.read(outputDirectory));
    }

    public List<Fact> facts() {
        return List.copyOf(facts);
    }

    public List<String> lines() {
        return facts.stream().map(Fact::line).toList();
    }

    private void addTraining(StoredResults results) {
        JsonNode training = results.training();
        String iterations = counted(training.at("/iterations/completed"), "iteration");
        add("Training", "%s, %s; %s", iterations, duration(training), ending(training));
        results.convergence().ifPresent(this::addBounds);
        add(
                "Cuts",
                "%,d active of %,d",
                training.at("/row_pool/total_active").asLong(),
                training.at("/row_pool/total_generated").asLong());
        JsonNode effort = training.path("effort");
        long retries = effort.path("retries").asLong();
        long solves = results.convergence().map(Convergence::solves).orElse(0L);
        add("LP solves", "%,d%s", solves, retries > 0 ? " (retries: " + Wording.count(retries) + ")" : "");
        if (effort.path("solves").asLong() > 0) {
            addTimes(effort);
        }
    }

    private void addBounds(Convergence convergence) {
        double lower = convergence.lowerBound();
        if (bounds.lowerBoundHolds()) {
            add("Lower bound", "%s", money(lower));
        } else {
            add("Value of the cuts", "%s (not a bound)", money(lower));
        }
        bounds.upperBound()
                .ifPresentOrElse(
                        upper -> addGap(lower, upper),
                        () -> convergence.latestForwardCost().ifPresent(this::addPathCost));
        convergence.guaranteedBound().ifPresent(upper -> addInnerBound(lower, upper));
    }

    private void addGap(double lower, StoredBounds.Upper upper) {
        Estimate cost = upper.cost();
        String paths = Wording.counted(cost.count(), upper.simulated() ? "simulated scenario" : "path");
        add("Upper bound", "%s (%s %s)", money(cost), cost.enumerated() ? "exact, over" : "estimated from", paths);
        add("Gap", "%s (%s)", Gap.text(lower, cost.mean()), cost.enumerated() ? "exact" : "statistical");
    }

    private void addPathCost(Estimate cost) {
        if (cost.enumerated()) {
            add("Upper bound", "%s (exact, over %s)", money(cost), Wording.counted(cost.count(), "path"));
        } else {
            add("Mean path cost", "%s%s", money(cost), bounds.meanIsUpperBound() ? "" : " (not a bound)");
        }
    }

    private void addInnerBound(double lower, double upper) {
        if (!bounds.innerBoundHolds()) {
            add("Inner estimate", "%s (not a bound)", money(upper));
            return;
        }
        add("Guaranteed bound", "%s", money(upper));
        if (bounds.lowerBoundHolds()) {
            add("Certified gap", "%s", Gap.text(lower, upper));
        }
    }

    private void addTimes(JsonNode effort) {
        double solving = effort.path("solving_seconds").asDouble();
        add(
                "Time, all threads",
                "solving %s (%.0f%% in the LP solver), waiting %s, communicating %s",
                seconds(solving),
                solving > 0 ? 100 * effort.path("solver_seconds").asDouble() / solving : 0,
                seconds(effort.path("waiting_seconds").asDouble()),
                seconds(effort.path("communicating_seconds").asDouble()));
    }

    private void addSimulation(JsonNode simulation) {
        String total = counted(simulation.at("/scenarios/total"), "scenario");
        if (!StoredResults.isComplete(simulation)) {
            long written = simulation.at("/scenarios/completed").asLong();
            add("Simulation", "not finished: at least %,d of %s written; --mode resume goes on", written, total);
            return;
        }
        long reused = simulation.at("/scenarios/reused").asLong();
        String earlier = reused > 0 ? "; " + Wording.count(reused) + " kept from an earlier run" : "";
        String weighted = StoredResults.isEnumerated(simulation) ? " (every path, weighted by its probability)" : "";
        add("Simulation", "%s%s, %s%s", total, weighted, duration(simulation), earlier);
        new MissedLimits(simulation).text().ifPresent(text -> add("Hard limits missed", "%s", text));
        if (simulation.path("cost").isObject()) {
            addExpectedCost(simulation);
        }
    }

    private void addExpectedCost(JsonNode simulation) {
        int reported = simulation.at("/stages/reported").asInt();
        int total = simulation.at("/stages/total").asInt();
        String expected = money(bounds.simulatedCost("cost"));
        if (reported == total) {

            add(
                    "Expected cost",
                    "%s%s",
                    expected,
                    StoredResults.hasBoundary(simulation)
                            ? " (with what follows the study, by its boundary cuts)"
                            : "");
            return;
        }
        add("Expected cost", "%s (the first %,d of %,d stages)", expected, reported, total);
        add("Whole horizon", "%s (all stages, as in the bounds)", money(bounds.simulatedCost("horizon_cost")));
    }

    private static String ending(JsonNode training) {
        String reason = training.at("/convergence/termination_reason").asText();
        return switch (reason) {
            case "iteration_limit" -> "reached the iteration limit";
            case "time_limit" -> "reached the time limit";
            case "bound_stalling" -> "the lower bound stalled";
            case "simulation_based" -> "the simulated cost settled";
            case "gap" -> "the gap met its tolerance";
            case "graceful_shutdown" -> "stopped on request; --mode resume goes on";
            case "error" -> "ended by an error";
            default -> reason;
        };
    }

    private String money(Estimate cost) {
        return money(cost.mean()) + (cost.halfWidth() >= 0.005 ? " +/- " + money(cost.halfWidth()) : "");
    }

    private String money(double amount) {
        return currency.amount(amount);
    }

    private static String duration(JsonNode phase) {
        return seconds(phase.path("duration_seconds").asDouble());
    }

    private static String seconds(double seconds) {
        Duration whole = Duration.ofSeconds((long) seconds);
        if (whole.toHours() > 0) {
            return format("%d h %02d min", whole.toHours(), whole.toMinutesPart());
        }
        return whole.toMinutes() > 0
                ? format("%d min %02d s", whole.toMinutes(), whole.toSecondsPart())
                : format("%.1f s", seconds);
    }

    private static String counted(JsonNode count, String noun) {
        return Wording.counted(count.asInt(), noun);
    }

    @FormatMethod
    private void add(String label, @FormatString String template, Object... values) {
        facts.add(new Fact(label, format(template, values)));
    }

    @FormatMethod
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
