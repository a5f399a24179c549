package io.jusante.io.newave.deck;

import io.jusante.engine.production.Curve;
import io.jusante.engine.production.TailraceFamilies;
import io.jusante.engine.production.TailraceFamilies.Family;
import io.jusante.engine.production.TailraceFamilies.Segment;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads {@code polinjus.csv} and {@code volumes-referencia.csv}. They also list plants that the study lacks. */
final class TailwaterReader {

    private static final String FAMILY = "HIDRELETRICA-CURVAJUSANTE";
    private static final String COUNT = FAMILY + "-POLINOMIOPORPARTES";
    private static final String SEGMENT = COUNT + "-SEGMENTO";

    private record FamilyCode(int plant, int family) {
        static final Comparator<FamilyCode> ORDER =
                Comparator.comparingInt(FamilyCode::plant).thenComparingInt(FamilyCode::family);

        static FamilyCode of(Line line) {
            return new FamilyCode(
                    line.cell(1, "the plant").code(), familyField(line).code());
        }
    }

    private final Reading reading;

    private TailwaterReader(Reading reading) {
        this.reading = reading;
    }

    static Tailwater read(Reading reading) {
        TailwaterReader reader = new TailwaterReader(reading);
        return new Tailwater(
                reader.curves(reading.index().openIfNamed(FileIndex.TAILRACE_KEY)),
                reader.volumes(reading.index().openIfNamed(FileIndex.VOLUMES_KEY)));
    }

    private Map<Integer, TailraceFamilies> curves(TextFile file) {
        Map<FamilyCode, Line> heads = new TreeMap<>(FamilyCode.ORDER);
        Map<FamilyCode, Line> counts = new TreeMap<>(FamilyCode.ORDER);
        Map<FamilyCode, Map<Integer, Line>> segments = new TreeMap<>(FamilyCode.ORDER);
        while (file.hasRecord()) {
            Line line = file.next();
            switch (kind(line)) {
                case FAMILY -> define(heads, FamilyCode.of(line), line, familyField(line));
                case COUNT -> define(counts, FamilyCode.of(line), line, familyField(line));
                case SEGMENT -> {
                    Field number = line.cell(3, "the segment");
                    define(
                            segments.computeIfAbsent(FamilyCode.of(line), _ -> new TreeMap<>()),
                            number.code(),
                            line,
                            number);
                }
                default -> noteOther(file, line);
            }
        }
        segments.forEach((code, lines) -> {
            if (!heads.containsKey(code)) {
                familyField(lines.values().iterator().next())
                        .error("unknown-id", "no " + FAMILY + " record gives its downstream level");
            }
        });
        Map<Integer, List<Family>> families = new TreeMap<>();
        heads.forEach((code, head) -> {
            List<Line> lines = List.copyOf(segments.getOrDefault(code, Map.of()).values());
            if (counts.containsKey(code)) {
                checkCount(counts.get(code).cell(3, "the number of segments"), lines.size());
            } else if (lines.isEmpty()) {
                familyField(head).error("missing-rows", "it has no segments");
            }
            families.computeIfAbsent(code.plant(), _ -> new ArrayList<>())
                    .add(new Family(
                            head.cell(3, "the downstream level").number(),
                            lines.stream().map(TailwaterReader::segment).toList()));
        });
        Map<Integer, TailraceFamilies> curves = new TreeMap<>();
        families.forEach((plant, list) -> curves.put(
                plant,
                new TailraceFamilies(list.stream()
                        .sorted(Comparator.comparingDouble(Family::downstreamLevelM))
                        .toList())));
        return curves;
    }

    private Map<Integer, double[]> volumes(TextFile file) {
        Map<Integer, double[]> volumes = new TreeMap<>();
        while (file.hasRecord()) {
            Line line = file.next();
            if (kind(line).equals("CADH-VOL-REF-PER")) {
                double[] byStage = volumes.computeIfAbsent(
                        line.cell(1, "the plant").code(), _ -> reading.horizon().byStage(_ -> Double.NaN));
                double hm3 = line.cell(4, "the volume").nonNegative();
                Period.read(line.cell(2, "the first month"), line.cell(3, "the last month"), reading.horizon())
                        .stages()
                        .forEach(stage -> byStage[stage] = hm3);
            } else if (!choosesVolumesByPeriod(line)) {
                noteOther(file, line);
            }
        }
        return volumes;
    }

    private static boolean choosesVolumesByPeriod(Line line) {
        return kind(line).equals("VOLUME-REFERENCIAL-TIPO-PADRAO")
                && line.cell(1, "the kind").text().equals("1");
    }

    private static Segment segment(Line line) {
        double from = line.cell(4, "the least outflow").nonNegative();
        double to = line.cell(5, "the largest outflow").number(from, Double.MAX_VALUE);
        double[] coefficients = IntStream.range(6, 11)
                .mapToDouble(cell -> line.cell(cell, "the coefficient").number())
                .toArray();
        return new Segment(from, to, new Curve.Polynomial(coefficients));
    }

    private static void checkCount(Field count, int found) {
        if (count.code() != found) {
            count.error("missing-rows", "the family has " + found);
        }
    }

    private static <K> void define(Map<K, Line> lines, K key, Line line, Field code) {
        if (lines.putIfAbsent(key, line) != null) {
            code.error("repeated-id", "an earlier line has that code");
        }
    }

    private void noteOther(TextFile file, Line line) {
        if (!line.isCsvComment() && !kind(line).isEmpty()) {
            reading.notes().unsupported("Records in " + file.name() + " that have no effect here", kind(line));
        }
    }

    private static Field familyField(Line line) {
        return line.cell(2, "the family");
    }

    private static String kind(Line line) {
        return line.cell(0, "the record").upperCase();
    }
}
