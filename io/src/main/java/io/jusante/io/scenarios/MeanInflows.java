package io.jusante.io.scenarios;

import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.MissingCodes;
import io.jusante.io.files.Row;
import io.jusante.io.findings.Findings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The plain mean of each plant's rows in the inflow history, without those that hold a code for "not measured". */
public record MeanInflows(Map<Integer, Double> byHydroId) {

    /** The table's faults are left for {@link History} to report. */
    public static MeanInflows read(CaseFiles files) {
        Map<Integer, Double> means = new HashMap<>();
        History.table(new CaseFiles(files.root(), new Findings()))
                .rows()
                .collect(Collectors.groupingBy(row -> row.integer(History.HYDRO)))
                .forEach((id, rows) -> means.put(id, mean(rows)));
        return new MeanInflows(means);
    }

    /** 0 for a plant without rows. */
    public double m3s(int hydroId) {
        return byHydroId.getOrDefault(hydroId, 0.0);
    }

    private static double mean(List<Row> rows) {
        Set<Double> codes = MissingCodes.among(rows, History.VALUE);
        // Sorted, so that the order of the rows does not reach the last bit.
        return rows.stream()
                .mapToDouble(row -> row.number(History.VALUE))
                .filter(value -> !codes.contains(value))
                .sorted()
                .average()
                .orElse(0);
    }
}
