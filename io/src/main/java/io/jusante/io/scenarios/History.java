package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.history.DatedValues;
import io.jusante.engine.stochastic.history.DatedValues.Observation;
import io.jusante.engine.stochastic.history.FlowRecord;
import io.jusante.engine.stochastic.history.MeasuredWindows;
import io.jusante.engine.stochastic.inflow.FlowSeries;
import io.jusante.engine.stochastic.inflow.FlowSeries.Window;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.Column;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.MissingCodes;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Correction;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The contents of inflow_history.
 *
 * @param byHydro without any record that breaks a rule, or that holds a code for "not measured"
 * @param listed the same with the codes, to tell a forgotten row from a declared gap
 * @param isSound whether no row was lost to an error
 */
record History(Table table, List<FlowRecord> byHydro, List<FlowRecord> listed, boolean isSound) {
    static final String NAME = "inflow_history";

    static final String HYDRO = "hydro_id";
    static final String VALUE = "value_m3s";
    private static final String DATE = "date";
    private static final String START = "start_date";
    private static final String END = "end_date";

    /** The classic format takes dated values or windows; the current one, windows alone. */
    static History read(ScenarioCase study) {
        int errorsBefore = study.findings().errorCount();
        Table table = table(study.files());
        List<List<Row>> rows = Stream.<List<Row>>generate(ArrayList::new)
                .limit(study.hydros().size())
                .toList();
        if (study.hydros().size() > 0) {
            table.warnIfHeaderOnly("no inflow is fitted to it");
        }
        boolean windows = table.hasColumn(START) || table.hasColumn(END);
        if (hasUsableDates(study, table, windows)) {
            List<String> needed = windows ? List.of(START, END) : List.of(DATE);
            for (Row row : table) {
                int hydro = study.entity(NoiseClass.INFLOW, row);
                if (hasAll(row, needed) && hydro != Registry.UNKNOWN) {
                    rows.get(hydro).add(row);
                }
            }
        }
        Function<List<Row>, FlowRecord> toRecord = windows ? History::windows : History::values;
        List<FlowRecord> listed = rows.stream().map(toRecord).toList();
        List<FlowRecord> records = new ArrayList<>(listed);
        for (int hydro = 0; hydro < rows.size() && study.findings().errorCount() == errorsBefore; hydro++) {
            List<Row> measured = measured(study, rows.get(hydro));
            if (measured.size() < rows.get(hydro).size()) {
                records.set(hydro, toRecord.apply(measured));
            }
        }
        return new History(table, records, listed, study.findings().errorCount() == errorsBefore);
    }

    static Table table(CaseFiles files) {
        return files.table(
                "scenarios/" + NAME,
                Column.integer(HYDRO),
                Column.date(DATE).optional(),
                Column.date(START).optional(),
                Column.date(END).optional(),
                Column.number(VALUE));
    }

    /** A file that could not be read counts, so that its absence is not complained of too. */
    boolean exists() {
        return !table.isEmpty() || !table.isSound();
    }

    private static boolean hasUsableDates(ScenarioCase study, Table table, boolean windows) {
        if (table.isEmpty()) {
            return false;
        }
        boolean current = study.dialect().isCurrent();
        if (table.hasColumn(DATE) && (current || windows)) {
            table.error(KeyRules.RETIRED, "start_date and end_date replace column date", "keep only those two");
            return false;
        }
        List<String> needed = current || windows ? List.of(START, END) : List.of(DATE);
        List<String> missing =
                needed.stream().filter(name -> !table.hasColumn(name)).toList();
        missing.forEach(name -> table.error("missing-column", "the required column " + name + " is missing", null));
        return missing.isEmpty();
    }

    private static boolean hasAll(Row row, List<String> columns) {
        for (String column : columns) {
            if (!row.has(column)) {
                row.error("missing-value", column + " is required, but null");
                return false;
            }
        }
        return true;
    }

    /** One hydro's rows, without those that hold a code for "not measured". */
    private static List<Row> measured(ScenarioCase study, List<Row> rows) {
        Set<Double> codes = MissingCodes.among(rows, VALUE);
        Map<Boolean, List<Row>> byCoded =
                rows.stream().collect(Collectors.partitioningBy(row -> codes.contains(row.number(VALUE))));
        List<Row> gaps = byCoded.getOrDefault(true, List.of());
        if (!gaps.isEmpty()) {
            study.findings().corrected(Correction.MISSING_VALUE_CODES);
            gaps.getFirst()
                    .warning(
                            MissingCodes.RULE,
                            Wording.list(codes.stream().map(Wording::number).toList())
                                    + " is taken for \"not measured\", which leaves out " + gaps.size()
                                    + " of this hydro's " + rows.size() + " rows",
                            "if the flow is real, change its last digit");
        }
        return byCoded.getOrDefault(false, List.of());
    }

    private static FlowRecord values(List<Row> rows) {
        return new DatedValues(rows.stream()
                .map(row -> new Observation(row.date(DATE), row.number(VALUE)))
                .toList());
    }

    private static FlowRecord windows(List<Row> rows) {
        List<Window> windows = new ArrayList<>();
        for (Row row : rows.stream()
                .sorted(Comparator.comparingInt(row -> row.integer(START)))
                .toList()) {
            Span span = new Span(row.date(START), row.date(END));
            if (span.days() <= 0) {
                row.error(
                        "ends-before-start",
                        "end_date must come after start_date",
                        "end_date is exclusive: give the day after the last one");
            } else if (!windows.isEmpty() && windows.getLast().span().overlap(span) > 0) {
                row.error(
                        "overlapping-dates",
                        "overlaps this hydro's row for " + windows.getLast().span(),
                        "let each row start where the one before it ends");
            } else {
                windows.add(new Window(span, row.number(VALUE)));
            }
        }
        return new MeasuredWindows(new FlowSeries(windows));
    }
}
