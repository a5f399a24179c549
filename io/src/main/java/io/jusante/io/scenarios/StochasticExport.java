package io.jusante.io.scenarios;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.inflow.InflowModel.Entry;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.io.calendar.Stages;
import io.jusante.io.parquet.ColumnData;
import io.jusante.io.parquet.ParquetWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the model in use as input files, which give the same model when they are copied into scenarios/. */
public final class StochasticExport {
    private static final String CORRELATION = "correlation.json";
    private static final String FITTING_REPORT = "fitting_report.json";

    /** Every file that an export may hold. */
    public static final List<String> FILES = Stream.concat(
                    Stream.of(
                                    Spelling.of(NoiseClass.INFLOW).statistics(),
                                    Spelling.of(NoiseClass.LOAD).statistics(),
                                    SuppliedTerms.COEFFICIENTS,
                                    SuppliedTerms.ANNUAL,
                                    SuppliedTree.NAME)
                            .map(table -> table + ".parquet"),
                    Stream.of(CORRELATION, FITTING_REPORT))
            .toList();

    private final StochasticModel.Origin origin;
    private final List<StageUncertainty> stages;
    private final Path directory;

    private StochasticExport(StochasticModel model, Path directory) {
        this.origin = model.origin();
        this.stages = model.uncertainty().stages();
        this.directory = directory;
    }

    /** Files that an earlier export left, and this one has no use for, are removed. */
    public static void write(StochasticModel model, Path directory) throws IOException {
        Files.createDirectories(directory);
        StochasticExport export = new StochasticExport(model, directory);
        List<Entry> entries = model.origin().inflows().model().entries();
        export.statistics(entries);
        export.coefficients(entries);
        export.annualTerms(entries);
        export.openings();
        export.loads();
        JsonExports.writeCorrelation(model.origin(), directory.resolve(CORRELATION));
        JsonExports.writeFittingReport(model.origin(), directory.resolve(FITTING_REPORT));
    }

    private void statistics(List<Entry> entries) throws IOException {
        Spelling names = Spelling.of(NoiseClass.INFLOW);
        List<Moments> moments =
                entries.stream().map(entry -> entry.terms().moments()).toList();
        ColumnData mean = ColumnData.f64(names.mean(), moments, Moments::mean);
        ColumnData deviation = ColumnData.f64(names.deviation(), moments, Moments::deviation);
        if (stages.getFirst().inflow().isMultiplicative()) {
            ColumnData floor = ColumnData.f64(Statistics.FLOOR, moments, Moments::floor);
            writeTerms(names.statistics(), entries, mean, deviation, floor);
        } else {
            writeTerms(names.statistics(), entries, mean, deviation);
        }
    }

    /** An annual term alone may explain some of the variance; a first lag of 0 then carries the ratio. */
    private void coefficients(List<Entry> entries) throws IOException {
        record Lag(Entry entry, int lag) {}
        List<Lag> lags = new ArrayList<>();
        for (Entry entry : entries) {
            int order = Math.max(entry.terms().order(), entry.terms().residualRatio() < 1 ? 1 : 0);
            IntStream.rangeClosed(1, order).forEach(lag -> lags.add(new Lag(entry, lag)));
        }
        writeTerms(
                SuppliedTerms.COEFFICIENTS,
                lags.stream().map(Lag::entry).toList(),
                ColumnData.i32(SuppliedTerms.LAG, lags, Lag::lag),
                ColumnData.f64(
                        SuppliedTerms.COEFFICIENT,
                        lags,
                        row -> row.entry().terms().coefficient(row.lag())),
                ColumnData.f64(
                        SuppliedTerms.RATIO, lags, row -> row.entry().terms().residualRatio()));
    }

    private void annualTerms(List<Entry> entries) throws IOException {
        List<Entry> rows =
                entries.stream().filter(entry -> entry.terms().annual() != null).toList();
        List<InflowTerms.Annual> terms = rows.stream()
                .flatMap(entry -> Stream.ofNullable(entry.terms().annual()))
                .toList();
        writeTerms(
                SuppliedTerms.ANNUAL,
                rows,
                ColumnData.f64(SuppliedTerms.ANNUAL_COEFFICIENT, terms, InflowTerms.Annual::coefficient),
                ColumnData.f64(
                        SuppliedTerms.ANNUAL_MEAN, terms, term -> term.moments().mean()),
                ColumnData.f64(
                        SuppliedTerms.ANNUAL_DEVIATION,
                        terms,
                        term -> term.moments().deviation()));
    }

    private void openings() throws IOException {
        NoiseOrder order = NoiseOrder.of(origin.registries(), origin.layout());
        int rows = stages.stream()
                .mapToInt(stage -> stage.openings().size() * order.size())
                .sum();
        int[] stageIds = new int[rows];
        int[] openings = new int[rows];
        int[] entities = new int[rows];
        double[] values = new double[rows];
        int row = 0;
        for (int stage = 0; stage < stages.size(); stage++) {
            List<Noise> own = stages.get(stage).openings();
            for (int cell = 0; cell < own.size() * order.size(); cell++, row++) {
                stageIds[row] = origin.stages().id(stage);
                openings[row] = cell / order.size();
                entities[row] = cell % order.size();
                values[row] = order.get(own.get(openings[row]), entities[row]);
            }
        }
        ParquetWriter.write(
                table(SuppliedTree.NAME),
                rows,
                List.of(
                        ColumnData.i32(Stages.ID, stageIds),
                        ColumnData.u32(SuppliedTree.OPENING, openings),
                        ColumnData.u32(SuppliedTree.ENTITY, entities),
                        ColumnData.f64(SuppliedTree.VALUE, values)));
    }

    private void loads() throws IOException {
        Spelling names = Spelling.of(NoiseClass.LOAD);
        if (origin.layout().noisyBuses().length == 0) {
            Files.deleteIfExists(table(names.statistics()));
            return;
        }
        record Load(int busId, int stageId, Profile profile) {}
        List<Load> rows = new ArrayList<>();
        for (int bus = 0; bus < origin.layout().buses(); bus++) {
            for (int stage = 0; stage < stages.size(); stage++) {
                int busId = origin.registries().buses().id(bus);
                rows.add(new Load(
                        busId,
                        origin.stages().id(stage),
                        stages.get(stage).loads().get(bus)));
            }
        }
        ParquetWriter.write(
                table(names.statistics()),
                rows.size(),
                List.of(
                        ColumnData.i32(names.idColumn(), rows, Load::busId),
                        ColumnData.i32(Stages.ID, rows, Load::stageId),
                        ColumnData.f64(names.mean(), rows, row -> row.profile().mean()),
                        ColumnData.f64(
                                names.deviation(), rows, row -> row.profile().deviation())));
    }

    private void writeTerms(String name, List<Entry> rows, ColumnData... values) throws IOException {
        List<ColumnData> columns = new ArrayList<>();
        columns.add(ColumnData.i32(
                "hydro_id", rows, entry -> origin.registries().hydros().id(entry.hydro())));
        columns.add(ColumnData.i32(Stages.ID, rows, Entry::stageId));
        columns.addAll(List.of(values));
        ParquetWriter.write(table(name), rows.size(), columns);
    }

    private Path table(String name) {
        return directory.resolve(name + ".parquet");
    }
}
