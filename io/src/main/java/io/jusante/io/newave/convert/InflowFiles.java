package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.NaturalFlows;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes the incremental inflows of the history and of the year before the study, raised to zero as NEWAVE's are. */
final class InflowFiles {
    private InflowFiles() {}

    static void write(Conversion conversion, ObjectNode initial) {
        NaturalFlows flows = conversion.deck().flows();
        CaseContent.Rows table =
                conversion.content().table("scenarios/inflow_history", "hydro_id", "date", "value_m3s");
        ArrayNode past = initial.putArray("past_inflows");
        List<String> dates = IntStream.range(0, 12 * flows.years())
                .mapToObj(month ->
                        LocalDate.of(flows.firstYear(), 1, 1).plusMonths(month).toString())
                .toList();
        Map<String, Double> addedM3s = new LinkedHashMap<>();
        for (Hydro hydro : conversion.rivers().real()) {
            double[] signed = incremental(conversion.rivers(), hydro, flows.history());
            double[] history = raised(signed);
            for (int month = 0; month < history.length; month++) {
                table.add(hydro.code(), dates.get(month), history[month]);
            }
            double[] recent = flows.recent().isEmpty()
                    ? monthlyMeans(history)
                    : raised(incremental(conversion.rivers(), hydro, flows.recent()));
            ArrayNode lags = past.addObject().put("hydro_id", hydro.code()).putArray("values_m3s");
            for (int lag = 1; lag <= 12; lag++) {
                lags.add(recent[conversion.deck().horizon().month(-lag).getMonthValue() - 1]);
            }
            addedM3s.put(
                    hydro.entry().label(),
                    Arrays.stream(signed)
                            .map(flow -> Math.max(0, -flow))
                            .average()
                            .orElse(0));
        }
        addedM3s.entrySet().stream()
                .filter(plant -> plant.getValue() > 0)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(plant -> conversion
                        .notes()
                        .approximated(
                                "Negative incremental inflows are raised to 0, which adds to the mean, in m3/s",
                                String.format(Locale.ROOT, "%.2f at %s", plant.getValue(), plant.getKey())));
    }

    /** A plant's gauge, less those of the plants just above it. */
    private static double[] incremental(Rivers rivers, Hydro hydro, Map<Integer, double[]> byGauge) {
        double[] flows = at(hydro, byGauge).clone();
        for (Hydro above : rivers.upstream(hydro)) {
            double[] arriving = at(above, byGauge);
            Arrays.setAll(flows, month -> flows[month] - arriving[month]);
        }
        return flows;
    }

    private static double[] at(Hydro hydro, Map<Integer, double[]> byGauge) {
        return Objects.requireNonNull(byGauge.get(hydro.entry().gauge()));
    }

    private static double[] raised(double[] flows) {
        return Arrays.stream(flows).map(flow -> Math.max(0, flow)).toArray();
    }

    private static double[] monthlyMeans(double[] history) {
        double[] means = new double[12];
        for (int month = 0; month < history.length; month++) {
            means[month % 12] += history[month] * 12 / history.length;
        }
        return means;
    }
}
