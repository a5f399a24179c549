package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Columns;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.Locale;

/**
 * A line of {@code confhd.dat}.
 *
 * @param downstream 0 for none
 * @param initialPercent of the useful volume
 * @param modified whether {@code modif.dat} applies to the plant
 * @param line for faults that only other files bring to light
 */
public record HydroEntry(
        int code,
        String name,
        int gauge,
        int downstream,
        int ree,
        double initialPercent,
        Status status,
        boolean modified,
        Line line) {

    private static final Columns PERCENT_BY_REE = new Columns(22, 26, 7);

    /** Whether it is a copy, which takes a real plant's water into the stored energy of another submarket. */
    public boolean isFictitious() {
        return name.toUpperCase(Locale.ROOT).startsWith("FICT");
    }

    /** For messages. */
    public String label() {
        return name + " (" + code + ")";
    }

    public Field downstreamField() {
        return downstreamField(line);
    }

    Field codeField() {
        return codeField(line);
    }

    Field gaugeField() {
        return gaugeField(line);
    }

    static Codes<HydroEntry> read(Reading reading, Codes<Ree> rees) {
        TextFile file = reading.open(FileIndex.Entry.CONFHD).skip(2);
        Codes<HydroEntry> entries = new Codes<>(file);
        while (file.continuesBeforeEndOr("9999")) {
            Line line = file.next();
            entries.define(codeField(line), read(line, reading.general(), rees));
        }
        if (!reading.general().isOn(GeneralData.Switch.STORAGE_BY_PLANT)) {
            reading.notes().approximated("Every reservoir starts at its REE's percentage of stored energy");
        }
        if (entries.all().stream().allMatch(entry -> entry.isFictitious() || entry.status == Status.LEFT_OUT)) {
            file.error("missing-entry", "has no real plant that is in the study");
        }
        entries.all().stream()
                .filter(entry -> entry.downstream != 0)
                .forEach(entry -> entries.requireCode(entry.downstreamField()));
        return entries;
    }

    private static HydroEntry read(Line line, GeneralData general, Codes<Ree> rees) {
        Field ree = line.field(31, 34, "the REE");
        int position = rees.require(ree).map(rees.all()::indexOf).orElse(0);
        Field initial = general.isOn(GeneralData.Switch.STORAGE_BY_PLANT)
                ? line.field(36, 41, "the initial storage in percent")
                : PERCENT_BY_REE.field(general.line(24), position, "the initial storage in percent");
        return new HydroEntry(
                codeField(line).code(),
                line.text(7, 18),
                gaugeField(line).code(),
                downstreamField(line).integerOrZero(9999),
                ree.code(),
                initial.percent(),
                Status.read(line.field(45, 46, "the status")),
                line.field(50, 53, "the mark of modified data").integerOrZero(1) == 1,
                line);
    }

    private static Field codeField(Line line) {
        return line.field(2, 5, "the plant");
    }

    private static Field gaugeField(Line line) {
        return line.field(20, 23, "the gauge");
    }

    private static Field downstreamField(Line line) {
        return line.field(26, 29, "the downstream plant");
    }
}
