package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Joins what the deck's files say about each hydro. */
final class HydroReader {
    private static final YearRows.Layout ADDED_FLOW =
            new YearRows.Layout(new Columns(10, 16, 7), "the flow", field -> field.isBlank() ? 0 : field.number());

    private final Reading reading;
    private final Horizon horizon;
    private final Codes<HydroEntry> entries;
    private final int blocks;
    private final Map<Integer, double[]> withdrawals = new HashMap<>();
    private final Map<Integer, List<Steps<Double>>> minGeneration = new HashMap<>();

    private HydroReader(Reading reading, Codes<HydroEntry> entries, int blocks) {
        this.reading = reading;
        this.horizon = reading.horizon();
        this.entries = entries;
        this.blocks = blocks;
    }

    /** By code. */
    static List<Hydro> read(Reading reading, Codes<HydroEntry> entries, int blocks) {
        return new HydroReader(reading, entries, blocks).read();
    }

    private List<Hydro> read() {
        HydroRegistry registry = new HydroRegistry(reading.files());
        Map<Integer, Modifications> modifications = Modifications.read(reading, entries);
        ExpansionReader expansions = new ExpansionReader(reading, entries);
        readWithdrawals();
        readMinGeneration();
        List<Hydro> hydros = new ArrayList<>();
        for (HydroEntry entry : entries.all()) {
            Modifications changes = modifications.getOrDefault(entry.code(), new Modifications());
            registry.record(entry)
                    .ifPresent(record ->
                            hydros.add(hydro(entry, new RegisteredPlant(record, changes), changes, expansions)));
        }
        hydros.sort(Comparator.comparingInt(Hydro::code));
        return hydros;
    }

    private Hydro hydro(HydroEntry entry, RegisteredPlant plant, Modifications changes, ExpansionReader expansions) {
        Reservoir reservoir = plant.reservoir();
        Powerhouse powerhouse = plant.powerhouse();
        Map<Hydro.Dated, double[]> dated = new EnumMap<>(Hydro.Dated.class);
        changes.dated().forEach((keyword, steps) -> {
            if (applies(keyword)) {
                dated.put(
                        keyword,
                        steps.byStage(
                                horizon,
                                staysSeasonal(keyword),
                                amount -> amount.total(reservoir.minHm3(), reservoir.maxHm3())));
            }
        });
        return new Hydro(
                entry,
                reservoir,
                powerhouse,
                applies(Hydro.Dated.VAZMINT) ? plant.minOutflowM3s() : 0,
                expansions.of(entry, powerhouse),
                dated,
                withdrawalsOf(entry),
                minGenerationOf(entry).stream()
                        .map(steps -> Arrays.stream(steps.byStage(horizon, true, mw -> mw))
                                .map(mw -> Double.isNaN(mw) ? 0 : mw)
                                .toArray())
                        .toArray(double[][]::new));
    }

    private boolean applies(Hydro.Dated keyword) {
        GeneralData general = reading.general();
        return switch (keyword) {
            case VAZMINT -> !general.isOn(GeneralData.Switch.IGNORE_MINIMUM_OUTFLOW);
            case VAZMAXT -> general.labelled("REST. DEFL. MAXIMA", 1) == 1;
            case TURBMAXT -> Set.of(1, 2).contains(general.labelled("REST. TURBINAMENTO", 3));
            case TURBMINT -> Set.of(1, 3).contains(general.labelled("REST. TURBINAMENTO", 3));
            case VMINP -> general.isOn(GeneralData.Switch.STORAGE_CURVE);
            case VMAXT, VMINT, CFUGA, CMONT -> true;
        };
    }

    private boolean staysSeasonal(Hydro.Dated keyword) {
        return reading.general().labelled("SAZ. " + (keyword == Hydro.Dated.CMONT ? Hydro.Dated.CFUGA : keyword), 1)
                == 1;
    }

    /** The rows of a plant add up, and the file counts water taken out as negative. */
    private void readWithdrawals() {
        TextFile file = reading.openIfOn(GeneralData.Switch.WITHDRAWALS, FileIndex.Entry.DSVAGUA)
                .skip(2);
        while (file.continuesBefore("9999")) {
            Line line = file.next();
            YearRows row = new YearRows(horizon, ADDED_FLOW);
            row.add(line.field(1, 4, "the year"), line);
            double[] added = row.byStage(true);
            entries.findOrNote(line.field(7, 9, "the plant"), reading.notes())
                    .map(this::withdrawalsOf)
                    .ifPresent(sum -> Arrays.setAll(sum, stage -> sum[stage] - added[stage]));
        }
    }

    private double[] withdrawalsOf(HydroEntry entry) {
        return withdrawals.computeIfAbsent(entry.code(), _ -> new double[horizon.stages()]);
    }

    private void readMinGeneration() {
        TextFile file = reading.openIfOn(GeneralData.Switch.MINIMUM_GENERATION, FileIndex.Entry.GHMIN)
                .skip(2);
        while (file.continuesBefore("999")) {
            Line line = file.next();
            double mw = line.field(18, 23, "the minimum generation").nonNegative();
            Field month = line.field(6, 7, "the month");
            Field year = line.field(9, 12, "the year");
            int[] chosen = Restriction.blocksOf(line.field(15, 15, "the block"), blocks)
                    .toArray();
            entries.findOrNote(line.field(1, 3, "the plant"), reading.notes())
                    .map(this::minGenerationOf)
                    .ifPresent(steps -> Arrays.stream(chosen)
                            .forEach(block -> steps.get(block).add(month, year, mw)));
        }
    }

    private List<Steps<Double>> minGenerationOf(HydroEntry entry) {
        return minGeneration.computeIfAbsent(
                entry.code(),
                _ -> Stream.generate(Steps<Double>::new).limit(blocks).toList());
    }
}
