package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code exph.dat}. */
final class ExpansionReader {
    private record Filling(int firstStage, int months, double filledPercent) {}

    private record Unit(int stage, Field set, double mw) {}

    private final Reading reading;
    private final Map<Integer, Filling> fillings = new HashMap<>();
    private final Map<Integer, List<Unit>> units = new HashMap<>();

    ExpansionReader(Reading reading, Codes<HydroEntry> entries) {
        this.reading = reading;
        boolean needed = entries.all().stream().anyMatch(entry -> entry.status().expands());
        TextFile file = reading.index()
                .openIfNeededOrPresent(needed, FileIndex.Entry.EXPH)
                .skip(3);
        while (file.continuesBeforeEndOr("9999")) {
            Field code = file.peek().field(1, 4, "the plant");
            entries.findOrNote(code, reading.notes())
                    .filter(entry -> entry.status() == Status.EXISTING)
                    .ifPresent(entry -> reading.notes()
                            .leftOut("Records in " + file.name() + " of plants with status EX", entry.label()));
            while (file.continuesBefore("9999")) {
                Line line = file.next();
                Field repeated = line.field(1, 4, "the plant");
                if (!repeated.isBlank() && repeated.code() != code.code()) {
                    repeated.error(
                            "missing-entry", "a line with 9999 must first close the records of plant " + code.code());
                }
                readLine(code.code(), line);
            }
        }
    }

    Expansion of(HydroEntry entry, Powerhouse powerhouse) {
        if (!entry.status().expands()) {
            return Expansion.NONE;
        }
        int studyStages = reading.horizon().studyStages();
        List<Expansion.NewUnit> added = units.getOrDefault(entry.code(), List.of()).stream()
                .filter(unit -> unit.stage() < studyStages)
                .map(unit -> new Expansion.NewUnit(unit.stage(), setOf(unit, powerhouse)))
                .toList();
        if (added.size() < units.getOrDefault(entry.code(), List.of()).size()) {
            reading.notes().leftOut("Hydro units that enter after the study", entry.label());
        }
        if (entry.status() == Status.GROWING) {
            if (fillings.containsKey(entry.code())) {
                reading.notes().leftOut("The filling of plants with status EE", entry.label());
            }
            return new Expansion(0, 0, 0, added);
        }
        int firstUnit = added.stream().mapToInt(Expansion.NewUnit::stage).min().orElse(Expansion.NEVER);
        Filling filling = fillings.getOrDefault(entry.code(), new Filling(firstUnit, 0, 0));
        if (filling.firstStage() >= studyStages) {
            reading.notes()
                    .leftOut(
                            "Future hydros that do not start within the study let their rivers through", entry.label());
            return new Expansion(Expansion.NEVER, Expansion.NEVER, 0, List.of());
        }
        return new Expansion(
                Math.max(0, filling.firstStage()),
                Math.max(0, filling.firstStage() + filling.months()),
                filling.filledPercent(),
                added);
    }

    private void readLine(int plant, Line line) {
        if (!line.isBlank(19, 42)) {
            Field filled = line.field(38, 42, "the filled percentage of the dead volume");
            int months = line.field(32, 33, "the number of months of filling").integerOrZero(99);
            fillings.put(plant, new Filling(stage(line, 19), months, filled.isBlank() ? 0 : filled.percent()));
        }
        if (!line.isBlank(45, 65)) {
            Unit unit = new Unit(
                    stage(line, 45),
                    line.field(65, 65, "the set"),
                    line.field(53, 58, "the unit's power").nonNegative());
            units.computeIfAbsent(plant, _ -> new ArrayList<>()).add(unit);
        }
    }

    private int stage(Line line, int column) {
        return Period.date(line, column).map(reading.horizon()::stageOf).orElse(0);
    }

    /** A unit that names no set joins the one whose power is nearest its own. */
    private static int setOf(Unit unit, Powerhouse powerhouse) {
        List<Powerhouse.UnitSet> sets = powerhouse.sets();
        int set = unit.set().isBlank()
                ? sets.indexOf(Collections.min(sets, Comparator.comparingDouble(it -> Math.abs(it.mw() - unit.mw()))))
                : unit.set().integer(1, sets.size()) - 1;
        if (sets.get(set).mw() == 0 && unit.mw() > 0) {
            unit.set().error("unknown-id", "the plant's registry gives that set no power");
        }
        return set;
    }
}
