package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import java.util.Optional;
import java.util.stream.IntStream;

/** A plant's record in {@code hidr.dat}, as the undated keywords of {@code modif.dat} change it. */
record RegisteredPlant(RegistryRecord record, Modifications changes) {
    static final int MOST_SETS = 5;
    static final int MOST_UNITS = 999;
    private static final int KAPLAN = 2;
    private static final int LOSS_IN_PERCENT = 1;

    Reservoir reservoir() {
        double registeredMin = record.nonNegative(40, "the minimum volume");
        double registeredMax = record.number(44, "the maximum volume", registeredMin, Field.LARGEST);
        Optional<Double> newMin = changes.volume("VOLMIN", registeredMin, registeredMax);
        Optional<Double> newMax = changes.volume("VOLMAX", registeredMin, registeredMax);
        double min = newMin.orElse(registeredMin);
        double max = newMax.orElse(registeredMax);
        if (min > max) {
            changes.blameVolumes(min, max);
        }
        if (record.letter(791, "the regulation", "MSD") != 'M') {
            double reference = record.nonNegative(787, "the reference volume");
            min = Math.min(Math.max(reference, newMin.orElse(reference)), newMax.orElse(Double.POSITIVE_INFINITY));
            max = min;
        }
        return new Reservoir(
                min,
                max,
                changes.polynomial("VOLCOTA").orElseGet(() -> record.polynomial(64, "the level")),
                changes.polynomial("COTAREA").orElseGet(() -> record.polynomial(84, "the area")),
                IntStream.range(0, 12)
                        .mapToObj(month -> (double) record.integer(104 + 4 * month, "the evaporation", -9999, 9999))
                        .toList());
    }

    Powerhouse powerhouse() {
        int sets = (int) changes.valueOr("NUMCNJ", record.integer(152, "the number of unit sets", 0, MOST_SETS));
        boolean inPercent = record.integer(732, "the unit of the head loss", 0, 2) == LOSS_IN_PERCENT;
        double forced = changes.valueOr("TEIF", record.number(724, "TEIF", 0, 100));
        double planned = changes.valueOr("IP", record.number(728, "IP", 0, 100));
        return new Powerhouse(
                IntStream.range(0, MOST_SETS)
                        .mapToObj(set -> unitSet(set, set < sets))
                        .toList(),
                record.integer(716, "the kind of turbine", 0, 3) == KAPLAN,
                record.number(536, "the specific productivity", 0, 1),
                record.number(540, "the head loss", 0, inPercent ? 99 : 9999),
                inPercent,
                (1 - forced / 100) * (1 - planned / 100),
                record.number(692, "the mean tailrace level", -9999, 9999),
                record.integer(696, "the mark that spillage raises the tailrace", Integer.MIN_VALUE, Integer.MAX_VALUE)
                        == 1);
    }

    double minOutflowM3s() {
        return changes.valueOr("VAZMIN", record.integer(708, "the minimum outflow", 0, Field.LARGEST));
    }

    /** A set that is not installed keeps its ratings, for the units that an expansion adds. */
    private Powerhouse.UnitSet unitSet(int set, boolean installed) {
        int offset = 4 * set;
        int units = (int)
                changes.valueOr("NUMMAQ", set, record.integer(156 + offset, "the number of units", 0, MOST_UNITS));
        return new Powerhouse.UnitSet(
                installed ? units : 0,
                changes.valueOr("POTEFE", set, record.nonNegative(176 + offset, "the power of a unit")),
                record.nonNegative(496 + offset, "the rated head"),
                record.integer(516 + offset, "the rated flow", 0, Field.LARGEST));
    }
}
