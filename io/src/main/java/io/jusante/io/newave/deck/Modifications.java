package io.jusante.io.newave.deck;

import io.jusante.io.findings.Wording;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The records of one plant in {@code modif.dat}. */
final class Modifications {
    /** A value as it stands, or a percentage of the useful volume. */
    record Amount(double value, boolean inPercent, Field field) {
        double total(double minHm3, double maxHm3) {
            return inPercent ? minHm3 + value / 100 * (maxHm3 - minHm3) : value;
        }
    }

    private static final int LAST_COLUMN = 70;

    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Amount> volumes = new TreeMap<>();
    private final Map<String, Polynomial> polynomials = new HashMap<>();
    private final Map<Hydro.Dated, Steps<Amount>> dated = new EnumMap<>(Hydro.Dated.class);

    /** By plant, for those that {@code confhd.dat} marks as modified. */
    static Map<Integer, Modifications> read(Reading reading, Codes<HydroEntry> entries) {
        boolean needed = entries.all().stream().anyMatch(HydroEntry::modified);
        TextFile file = reading.index().openIf(needed, FileIndex.Entry.MODIF).skip(2);
        Map<Integer, Modifications> byPlant = new HashMap<>();
        Modifications current = null;
        while (file.hasRecord()) {
            Line line = file.next();
            Field keyword = line.field(2, 9, "the keyword");
            if (!line.isBlank(10, 10)) {
                line.field(10, 10, "the gap after the keyword")
                        .error("misplaced-value", "must be blank: values start in column 11");
            }
            if (keyword.upperCase().equals("USINA")) {
                Optional<HydroEntry> plant = entries.findOrNote(word(line, 0, "the plant"), reading.notes());
                plant.filter(it -> !it.modified())
                        .ifPresent(it -> reading.notes()
                                .leftOut(
                                        "Records in " + file.name() + " of plants that are not marked as modified",
                                        it.label()));
                current = plant.filter(HydroEntry::modified)
                        .map(it -> byPlant.computeIfAbsent(it.code(), _ -> new Modifications()))
                        .orElseGet(Modifications::new);
            } else if (current == null) {
                keyword.error("missing-entry", "USINA must come first");
            } else {
                current.add(keyword, line, reading.notes());
            }
        }
        return byPlant;
    }

    double valueOr(String keyword, double registered) {
        return values.getOrDefault(keyword, registered);
    }

    /** Sets count from 0. */
    double valueOr(String keyword, int set, double registered) {
        return valueOr(keyword + set, registered);
    }

    Optional<Double> volume(String keyword, double minHm3, double maxHm3) {
        return Optional.ofNullable(volumes.get(keyword)).map(amount -> amount.total(minHm3, maxHm3));
    }

    void blameVolumes(double minHm3, double maxHm3) {
        volumes.values().stream()
                .findFirst()
                .ifPresent(amount -> amount.field()
                        .error(
                                "out-of-range",
                                "that leaves the minimum, %s hm3, above the maximum, %s"
                                        .formatted(Wording.number(minHm3), Wording.number(maxHm3))));
    }

    Optional<Polynomial> polynomial(String keyword) {
        return Optional.ofNullable(polynomials.get(keyword));
    }

    Map<Hydro.Dated, Steps<Amount>> dated() {
        return dated;
    }

    private void add(Field keyword, Line line, Notes notes) {
        String name = keyword.upperCase();
        Field first = word(line, 0, name);
        switch (name) {
            case "VOLMIN", "VOLMAX" -> volumes.put(name, volume(line, 0, name));
            case "VAZMIN" -> values.put(name, first.nonNegative());
            case "TEIF", "IP" -> values.put(name, first.percent());
            case "NUMCNJ" -> values.put(name, (double) first.integer(0, RegisteredPlant.MOST_SETS));
            case "NUMMAQ" -> values.put(name + set(line), (double) first.integer(0, RegisteredPlant.MOST_UNITS));
            case "POTEFE", "POTEF" -> values.put("POTEFE" + set(line), first.nonNegative());
            case "VOLCOTA", "COTAREA" -> polynomials.put(name, coefficients(line));
            default ->
                Stream.of(Hydro.Dated.values())
                        .filter(it -> it.name().equals(name))
                        .findFirst()
                        .ifPresentOrElse(
                                it -> addDated(it, line),
                                () -> notes.unsupported(
                                        "Keywords in " + keyword.place().file() + " that have no effect here",
                                        name + " on " + keyword.place().within()));
        }
        if (name.startsWith("VAZMIN")
                && word(line, name.equals("VAZMIN") ? 1 : 3, name).text().matches("[\\d.]+")) {
            notes.unsupported(
                    "Second tiers of minimum outflow; the first value is the limit",
                    keyword.place().toString());
        }
    }

    private void addDated(Hydro.Dated keyword, Line line) {
        Field value = word(line, 2, keyword.name());
        Amount amount =
                keyword.isVolume() ? volume(line, 2, keyword.name()) : new Amount(value.nonNegative(), false, value);
        dated.computeIfAbsent(keyword, _ -> new Steps<>())
                .add(word(line, 0, "the month"), word(line, 1, "the year"), amount);
    }

    private static Amount volume(Line line, int index, String noun) {
        Field value = word(line, index, noun);
        String unit = word(line, index + 1, "the unit").oneOf(List.of("'H'", "'%'", "H", "%"));
        return new Amount(value.nonNegative(), unit.contains("%"), value);
    }

    private static int set(Line line) {
        return word(line, 1, "the set").integer(1, RegisteredPlant.MOST_SETS) - 1;
    }

    /** Five of them may run past the columns of the other values. */
    private static Polynomial coefficients(Line line) {
        return new Polynomial(IntStream.range(0, 5)
                .mapToObj(term ->
                        word(line, term, 2 * LAST_COLUMN, "the coefficient").number(-1e15, 1e15))
                .toList());
    }

    private static Field word(Line line, int index, String noun) {
        return word(line, index, LAST_COLUMN, noun);
    }

    private static Field word(Line line, int index, int lastColumn, String noun) {
        List<Field> words = line.words(11, lastColumn, noun);
        return index < words.size() ? words.get(index) : line.missing(11, lastColumn, noun);
    }
}
