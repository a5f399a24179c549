package io.jusante.io.report;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.io.findings.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The main figures of several runs, a column for each. Changes are against the first run, where they mean something. */
final class ComparisonTable {
    private static final String NONE = "-";

    private final List<ComparedRun> runs;
    private final ComparedRun first;
    private final List<List<String>> rows = new ArrayList<>();

    /** @param shared the days that all simulations cover */
    ComparisonTable(List<ComparedRun> runs, Optional<DateSpan> shared) {
        this.runs = runs;
        first = runs.getFirst();
        add("", ComparedRun::label);
        add(
                "Iterations",
                run -> run.data().has("training")
                        ? Wording.count(lowerBounds(run).size())
                        : NONE);
        add("Lower bound", run -> run.data().has("training") ? lowerBound(run) : NONE);
        addSimulated(
                "Scenarios",
                run -> Wording.count(run.data().at("/simulation/scenarios").asInt()));
        addSimulated("Period", run -> run.period().text());
        addSimulated("Expected cost", this::expectedCost);
        addSimulated(
                "  95% margin",
                run -> run.isEnumerated()
                        ? "none: enumerated"
                        : "+/- "
                                + run.currency()
                                        .amount(run.data()
                                                .at("/simulation/cost/half_width")
                                                .asDouble()));
        shared.ifPresent(this::addShared);
    }

    /** The header comes first. */
    List<List<String>> rows() {
        return rows;
    }

    List<String> lines() {
        int[] widths = IntStream.rangeClosed(0, runs.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(row.getFirst())
                    .repeat(' ', widths[0] - row.getFirst().length());
            for (int column = 1; column < widths.length; column++) {
                line.repeat(' ', 3 + widths[column] - row.get(column).length()).append(row.get(column));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private void addShared(DateSpan shared) {
        add("Shared: " + shared.text(), _ -> "");
        if (runs.stream()
                .filter(ComparedRun::isSimulated)
                .allMatch(run -> run.costOver(shared).isPresent())) {
            addMoney("  Present cost, millions", run -> run.costOver(shared).orElseThrow() / 1e6);
        }
        addMoney("  Mean price, per MWh", run -> run.meanOver("price", shared));
        addQuantity("  Mean load, MW", run -> run.meanOver("load_mw", shared));
        addQuantity("  Mean inflow energy, MW", run -> run.meanOver("inflow_mw", shared));
        addQuantity("  Mean thermal output, MW", run -> run.meanOver("thermal_mw", shared));
        addQuantity("  Mean deficit, MW", run -> run.meanOver("deficit_mw", shared));
        lastSharedStageEnd()
                .ifPresent(end -> addQuantity(
                        "  Stored on " + DateSpan.lastDay(end) + ", GWh",
                        run -> run.expected("stored_gwh", run.stageEnds().indexOf(end))));
    }

    private Optional<LocalDate> lastSharedStageEnd() {
        List<List<LocalDate>> ends = runs.stream()
                .filter(ComparedRun::isSimulated)
                .map(ComparedRun::stageEnds)
                .toList();
        return ends.getFirst().reversed().stream()
                .filter(end -> ends.stream().allMatch(others -> others.contains(end)))
                .findFirst();
    }

    private String expectedCost(ComparedRun run) {
        ToDoubleFunction<ComparedRun> cost =
                one -> one.data().at("/simulation/cost/mean").asDouble();
        boolean alike = first.isSimulated()
                && run.period().equals(first.period())
                && run.currency().equals(first.currency());
        return run.currency().amount(cost.applyAsDouble(run)) + (alike ? change(run, cost) : "");
    }

    private static JsonNode lowerBounds(ComparedRun run) {
        return run.data().at("/training/lower");
    }

    private static String lowerBound(ComparedRun run) {
        JsonNode bounds = lowerBounds(run);
        return run.currency().amount(bounds.path(bounds.size() - 1).asDouble());
    }

    private String change(ComparedRun run, ToDoubleFunction<ComparedRun> figure) {
        double base = first.isSimulated() ? figure.applyAsDouble(first) : 0;
        // A share of a figure that is shown as zero says nothing.
        if (run.label().equals(first.label()) || Math.abs(base) < 0.05) {
            return "";
        }
        double percent = 100 * (figure.applyAsDouble(run) - base) / Math.abs(base);
        return String.format(Locale.ROOT, " (%+,.1f%%)", Math.abs(percent) < 0.05 ? 0 : percent);
    }

    private void addMoney(String label, ToDoubleFunction<ComparedRun> figure) {
        addSimulated(label, run -> {
            String amount = run.currency().amount(figure.applyAsDouble(run));
            return run.currency().equals(first.currency()) ? amount + change(run, figure) : amount;
        });
    }

    private void addQuantity(String label, ToDoubleFunction<ComparedRun> figure) {
        addSimulated(
                label, run -> String.format(Locale.ROOT, "%,.1f", figure.applyAsDouble(run)) + change(run, figure));
    }

    private void addSimulated(String label, Function<ComparedRun, String> cell) {
        add(label, run -> run.isSimulated() ? cell.apply(run) : NONE);
    }

    private void add(String label, Function<ComparedRun, String> cell) {
        rows.add(Stream.concat(Stream.of(label), runs.stream().map(cell)).toList());
    }
}
