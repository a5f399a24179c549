package io.jusante.io.newave.deck;

import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The total natural flows in m³/s, by gauge, from {@code vazoes.dat} and {@code vazpast.dat}.
 *
 * @param history month by month from January of the first year
 * @param recent the twelve months before the study by calendar month, January first; empty if the deck has none
 */
public record NaturalFlows(int firstYear, int years, Map<Integer, double[]> history, Map<Integer, double[]> recent) {
    private static final String FILE = "vazoes.dat";
    private static final int FEWEST_YEARS = 3;
    private static final int MOST_GAUGES = 600;

    /** A study of the past may come with today's history. */
    private static final int MOST_YEARS_AHEAD = 20;

    private static final Columns RECENT = new Columns(20, 28, 10);

    static NaturalFlows read(Reading reading, List<HydroEntry> entries) {
        List<HydroEntry> plants = entries.stream()
                .filter(entry -> entry.status() != Status.LEFT_OUT && !entry.isFictitious())
                .toList();
        Field start = reading.general().value(21, "the first year of the history");
        int fileStart = start.integer(1800, 2200);
        Set<Integer> firstYears = new TreeSet<>();
        Set<Integer> lastYears = new TreeSet<>();
        for (HydroEntry plant : plants) {
            Field first = plant.line().field(59, 62, "the first year of the history");
            Field last = plant.line().field(68, 71, "the last year of the history");
            int firstYear = first.integer(fileStart, 9000);
            int lastYear = last.integer(firstYear + FEWEST_YEARS - 1, 9999);
            if (first.isSound() && last.isSound()) {
                firstYears.add(firstYear);
                lastYears.add(lastYear);
            }
        }
        int first = firstYears.stream().max(Comparator.naturalOrder()).orElse(fileStart);
        int last = lastYears.stream().min(Comparator.naturalOrder()).orElse(first - 1);
        if (firstYears.size() > 1 || lastYears.size() > 1) {
            reading.notes()
                    .approximated("The plants' histories differ in length; the case has the years that all share, "
                            + first + " to " + last);
            if (last - first + 1 < FEWEST_YEARS) {
                plants.getFirst()
                        .codeField()
                        .error("short-history", "the plants' histories share fewer than " + FEWEST_YEARS + " years");
            }
        }
        int years = Math.max(0, last - first + 1);
        Map<Integer, double[]> history =
                start.isSound() ? history(reading, plants, first - fileStart, years) : Map.of();
        IntStream.range(0, history.isEmpty() ? 0 : 12 * years)
                .filter(month -> history.values().stream().allMatch(flows -> flows[month] == 0))
                .forEach(month -> reading.notes()
                        .unsupported(
                                "Months of the history in which every gauge is 0 count as droughts; if they are missing data, shorten the plants' years",
                                YearMonth.of(first, 1).plusMonths(month).toString()));
        return new NaturalFlows(first, years, history, recent(reading, plants));
    }

    private static Map<Integer, double[]> history(
            Reading reading, List<HydroEntry> plants, int skippedYears, int years) {
        Field mark = reading.general().line(21).field(26, 29, "the mark of 600 gauges");
        int gauges = mark.integerOrZero(1) == 1 ? MOST_GAUGES : 320;
        plants.forEach(plant -> plant.gaugeField().integer(1, gauges));
        byte[] bytes = reading.files().bytes(FILE).orElse(null);
        if (bytes == null) {
            return Map.of();
        }
        long needed = 12L * (skippedYears + years) * gauges * Integer.BYTES;
        if (bytes.length < needed || bytes.length % (gauges * Integer.BYTES) != 0) {
            reading.files()
                    .findings()
                    .error(
                            "wrong-size",
                            Place.of(reading.files().spelling(FILE)),
                            "has %s bytes, but must have whole months of %d gauges, and %s bytes to reach the last year of the history"
                                    .formatted(Wording.count(bytes.length), gauges, Wording.count(needed)),
                            "copy the file again, as binary");
            return Map.of();
        }
        int lastYear =
                reading.general().value(21, "the first year of the history").integer(1800, 2200)
                        + bytes.length / (12 * gauges * Integer.BYTES)
                        - 1;
        if (gauges < MOST_GAUGES
                && bytes.length % (MOST_GAUGES * Integer.BYTES) == 0
                && lastYear > reading.horizon().first().getYear() + MOST_YEARS_AHEAD
                && reading.horizon().stages() > 0) {
            mark.error(
                    "wrong-size",
                    "%s would then run to %d; its size fits %d gauges"
                            .formatted(reading.files().spelling(FILE), lastYear, MOST_GAUGES));
        }
        IntBuffer flows = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        Map<Integer, double[]> history = new HashMap<>();
        plants.stream()
                .map(HydroEntry::gauge)
                .filter(gauge -> gauge <= gauges)
                .forEach(gauge -> history.put(
                        gauge,
                        IntStream.range(12 * skippedYears, 12 * (skippedYears + years))
                                .mapToDouble(month -> flows.get(month * gauges + gauge - 1))
                                .toArray()));
        return history;
    }

    private static Map<Integer, double[]> recent(Reading reading, List<HydroEntry> plants) {
        int inTraining = reading.general().value(34, "the kind of past inflows").integerOrZero(2);
        // Older decks have a comment where the simulation's own choice is.
        String second = reading.general().line(34).text(27, 30);
        int inSimulation = second.matches("[012]") ? Integer.parseInt(second) : inTraining;
        if (inSimulation != inTraining) {
            reading.notes()
                    .approximated(
                            "Training and simulation start from the same past inflows, where the deck tells them apart");
        }
        int kind = Math.max(inTraining, inSimulation);
        if (kind == 1) {
            reading.notes().unsupported("Past inflows are given by REE; each plant starts from its historical means");
        }
        if (kind != 2) {
            return Map.of();
        }
        TextFile file = reading.open(FileIndex.Entry.VAZPAST).skip(3);
        Codes<Line> rows = new Codes<>(file);
        Set<String> seen = new HashSet<>();
        while (file.continuesBeforeEndOr("9999")) {
            Line line = file.next();
            // Plants that share a gauge may each bring its row.
            if (seen.add(line.text(2, 5) + line.text(20, 138))) {
                rows.define(line.field(2, 5, "the gauge"), line);
            }
        }
        Map<Integer, double[]> recent = new HashMap<>();
        for (HydroEntry plant : plants) {
            rows.require(plant.gaugeField())
                    .ifPresent(line -> recent.put(
                            plant.gauge(),
                            IntStream.range(0, 12)
                                    .mapToDouble(month -> RECENT.field(line, month, "the flow")
                                            .number())
                                    .toArray()));
        }
        return recent;
    }
}
