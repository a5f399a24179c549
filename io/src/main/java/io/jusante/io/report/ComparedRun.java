package io.jusante.io.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.config.Currency;
import io.jusante.io.findings.Wording;
import io.jusante.io.output.MissedLimits;
import io.jusante.io.output.OutputFiles;
import io.jusante.io.output.StoredResults;
import io.jusante.io.output.digest.Measure;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One of the runs of a comparison.
 *
 * @param data that of its own report, less what is by plant or by line
 * @param stages the dates of its reported stages; empty without a simulation
 */
record ComparedRun(String label, Currency currency, ObjectNode data, List<DateSpan> stages, MissedLimits missedLimits) {
    static ComparedRun of(String label, StoredResults results) throws IOException {
        ObjectNode data = ReportData.of(results)
                .retain("currency", "training", "simulation")
                .put("label", label);
        List<DateSpan> stages = new ArrayList<>();
        if (data.get("simulation") instanceof ObjectNode simulation) {
            ObjectNode outline = OutputFiles.JSON.valueToTree(simulation.get("outline"));
            simulation.set("outline", outline.retain("steps", "buses", "groups", "unreported_steps"));
            simulation.remove(List.of("violations", "nodes"));
            simulation
                    .withObjectProperty("series")
                    .remove(Stream.of(Measure.FLOW_MW, Measure.STORAGE_HM3, Measure.WATER_VALUE)
                            .map(Wording::key)
                            .toList());
            for (JsonNode step : outline.path("steps")) {
                stages.add(new DateSpan(date(label, step.path("start")), date(label, step.path("end"))));
            }
        }
        JsonNode metadata = OutputFiles.JSON.readTree(results.toJson());
        return new ComparedRun(label, results.currency(), data, stages, new MissedLimits(metadata.path("simulation")));
    }

    boolean isSimulated() {
        return !stages.isEmpty();
    }

    boolean isEnumerated() {
        return data.at("/simulation/enumerated").asBoolean();
    }

    DateSpan period() {
        return new DateSpan(stages.getFirst().start(), stages.getLast().end());
    }

    /** The whole system's expected value, averaged over the hours of a span. A stage that is cut counts by its days. */
    double meanOver(String series, DateSpan span) {
        double total = 0;
        double hours = 0;
        for (int step = 0; step < stages.size(); step++) {
            double counted = ofStep(step, "hours") * shareIn(span, step);
            total += counted * expected(series, step);
            hours += counted;
        }
        return total / hours;
    }

    /** The cost categories summed over a span, and valued at its start. Empty if the discounting is not known. */
    OptionalDouble costOver(DateSpan span) {
        int[] steps = IntStream.range(0, stages.size())
                .filter(step -> shareIn(span, step) > 0)
                .toArray();
        double total = 0;
        for (JsonNode item : data.at("/simulation/cost_items")) {
            for (int step : steps) {
                total += item.path("means").path(step).asDouble() * shareIn(span, step);
            }
        }
        double discount = steps[0] == 0 ? 1 : ofStep(steps[0], "discount");
        return discount > 0 ? OptionalDouble.of(total / discount) : OptionalDouble.empty();
    }

    List<LocalDate> stageEnds() {
        return stages.stream().map(DateSpan::end).toList();
    }

    /** Of the whole system. */
    double expected(String series, int step) {
        JsonNode regions = data.at("/simulation/series/" + series);
        return regions.path(regions.size() - 1).path("mean").path(step).asDouble();
    }

    private double shareIn(DateSpan span, int step) {
        return (double) stages.get(step).within(span).days() / stages.get(step).days();
    }

    private double ofStep(int step, String key) {
        return data.at("/simulation/outline/steps").path(step).path(key).asDouble();
    }

    private static LocalDate date(String label, JsonNode text) throws IOException {
        try {
            return LocalDate.parse(text.asText());
        } catch (DateTimeParseException broken) {
            throw new IOException(
                    "the simulation's manifest of " + label + " is damaged: " + text + " is not a date", broken);
        }
    }
}
