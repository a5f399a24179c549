package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.calendar.Stages;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Wording;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The autoregressive coefficients and annual terms that a case supplies. */
final class SuppliedTerms {
    static final String COEFFICIENTS = "inflow_ar_coefficients";
    static final String ANNUAL = "inflow_annual_component";
    static final String LAG = "lag";
    static final String COEFFICIENT = "coefficient";
    static final String RATIO = "residual_std_ratio";
    static final String ANNUAL_COEFFICIENT = "annual_coefficient";
    static final String ANNUAL_MEAN = "annual_mean_m3s";
    static final String ANNUAL_DEVIATION = "annual_std_m3s";

    private static final Comparator<Key> BY_HYDRO_THEN_STAGE =
            Comparator.comparingInt(Key::hydro).thenComparingInt(Key::stageId);

    private final ScenarioCase study;
    private final Table coefficients;
    private final Table annual;
    private final Map<Key, NavigableMap<Integer, Row>> rowsByLag = new TreeMap<>(BY_HYDRO_THEN_STAGE);
    private final Map<Key, Row> annualRows = new TreeMap<>(BY_HYDRO_THEN_STAGE);

    private record Key(int hydro, int stageId) {
        Key(int hydro, Row row) {
            this(hydro, row.integer(Stages.ID));
        }
    }

    SuppliedTerms(ScenarioCase study) {
        this.study = study;
        coefficients = table(
                study,
                COEFFICIENTS,
                Column.integer(LAG, Limit.between(1, ScenarioLimits.LAGS)),
                Column.number(COEFFICIENT),
                study.dialect().isCurrent() ? Column.ignored(RATIO) : Column.number(RATIO, Limit.POSITIVE_FRACTION));
        annual = table(
                study,
                ANNUAL,
                Column.number(ANNUAL_COEFFICIENT),
                Column.number(ANNUAL_MEAN),
                Column.number(ANNUAL_DEVIATION, Limit.POSITIVE));
        study.forEachRow(coefficients, NoiseClass.INFLOW, study::isPreStudy, (row, hydro) -> {
            Map<Integer, Row> lags = rowsByLag.computeIfAbsent(new Key(hydro, row), _ -> new TreeMap<>());
            if (lags.putIfAbsent(row.integer(LAG), row) != null) {
                ScenarioCase.reportRepeat(row);
            }
        });
        study.forEachRow(annual, NoiseClass.INFLOW, study::isPreStudy, (row, hydro) -> {
            if (annualRows.putIfAbsent(new Key(hydro, row), row) != null) {
                ScenarioCase.reportRepeat(row);
            }
        });
        rowsByLag.values().forEach(this::checkLags);
    }

    Table coefficients() {
        return coefficients;
    }

    Table annual() {
        return annual;
    }

    /** Adds the terms to a model that has its statistics. */
    void addTo(InflowModel model) {
        rowsByLag.forEach((key, rows) -> {
            Row first = rows.firstEntry().getValue();
            statistics(model, key, first).ifPresent(terms -> {
                checkStage(key, terms, first);
                double[] values = rows.values().stream()
                        .mapToDouble(row -> row.number(COEFFICIENT))
                        .toArray();
                model.put(key.stageId(), key.hydro(), terms.withCoefficients(values, ratio(first)));
            });
        });
        annualRows.forEach((key, row) -> statistics(model, key, row).ifPresent(terms -> {
            checkMonthly(key, row);
            Moments moments = new Moments(row.number(ANNUAL_MEAN), row.number(ANNUAL_DEVIATION));
            InflowTerms.Annual term = new InflowTerms.Annual(row.number(ANNUAL_COEFFICIENT), moments);
            model.put(key.stageId(), key.hydro(), terms.withAnnual(term));
        }));
    }

    private static Table table(ScenarioCase study, String name, Column... values) {
        Stream<Column> keys = Stream.of(Column.integer("hydro_id"), Column.integer(Stages.ID));
        return study.files()
                .table(
                        "scenarios/" + name,
                        Stream.concat(keys, Stream.of(values)).toList());
    }

    /** The current format derives the ratio later. */
    private double ratio(Row row) {
        return study.dialect().isCurrent() ? 1 : row.number(RATIO);
    }

    private void checkLags(NavigableMap<Integer, Row> rows) {
        Row first = rows.firstEntry().getValue();
        if (coefficients.isSound() && rows.lastKey() != rows.size()) {
            first.error(
                    "lag-gap",
                    "this hydro and stage have lags " + Wording.list(rows.keySet())
                            + ", but lags must run from 1 without a gap",
                    "add the missing lags, with coefficient 0 if need be");
        }
        double ratio = ratio(first);
        rows.values().stream()
                .filter(row -> ratio(row) != ratio)
                .findFirst()
                .ifPresent(row -> row.error(
                        "residual-ratio-differs",
                        RATIO + " is " + Wording.number(ratio(row)) + " here but " + Wording.number(ratio) + " at lag "
                                + rows.firstKey(),
                        "give all the lags of a hydro and stage the same ratio"));
    }

    private static Optional<InflowTerms> statistics(InflowModel model, Key key, Row row) {
        InflowTerms terms = model.get(key.stageId(), key.hydro());
        if (terms == null) {
            row.error(
                    "terms-without-statistics",
                    "this hydro has no mean and deviation at this stage",
                    "add its row to scenarios/inflow_seasonal_stats.parquet, or remove this one");
        }
        return Optional.ofNullable(terms);
    }

    private void checkStage(Key key, InflowTerms terms, Row row) {
        int position = study.stages().position(key.stageId());
        if (position == Stages.UNKNOWN) {
            return;
        }
        if (terms.moments().deviation() == 0) {
            row.error(
                    "coefficients-on-constant-inflow",
                    "std_m3s is 0 at this stage, but coefficients need a deviation above 0",
                    "remove the coefficients, or give the inflow a deviation");
        }
        if (study.stages().areSound() && study.stages().get(position).season() == null) {
            row.error(
                    "coefficients-without-season",
                    "stage " + key.stageId() + " has no season_id, which coefficients need",
                    "give the stage a season_id in " + StudyCalendar.FILE);
        }
    }

    private void checkMonthly(Key key, Row row) {
        int position = study.stages().position(key.stageId());
        if (position != Stages.UNKNOWN && study.stages().areSound()) {
            Span period = study.timeline().periodSpan(position);
            if (!period.isAboutAMonth()) {
                row.error(
                        "annual-term-not-monthly",
                        "the stage's period lasts " + period.days()
                                + " days, but an annual term needs monthly periods");
            }
        }
    }
}
