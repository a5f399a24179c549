package io.jusante.io.production;

import io.jusante.engine.production.Curve;
import io.jusante.engine.production.TailraceFamilies;
import io.jusante.engine.production.TailraceFamilies.Family;
import io.jusante.engine.production.TailraceFamilies.Segment;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The families of tailrace curves, from {@code tailrace_curves.parquet}. */
final class TailraceCurves {

    static final String NAME = "system/tailrace_curves";

    private static final String HYDRO = "hydro_id";
    private static final String FAMILY = "family_id";
    private static final String LEVEL = "downstream_reference_level_m";
    private static final String SEGMENT = "segment_id";
    private static final String FROM = "outflow_min_m3s";
    private static final String TO = "outflow_max_m3s";
    private static final List<String> COEFFICIENTS =
            IntStream.range(0, 5).mapToObj(power -> "coefficient_" + power).toList();

    private final Map<Integer, TailraceFamilies> byHydro = new HashMap<>();
    private final boolean sound;

    TailraceCurves(SystemFiles system) {
        int errorsBefore = system.findings().errorCount();
        List<Column> columns = new ArrayList<>(List.of(
                Column.integer(HYDRO),
                Column.integer(FAMILY),
                Column.number(LEVEL).optional(),
                Column.integer(SEGMENT),
                Column.number(FROM, Limit.NON_NEGATIVE),
                Column.number(TO, Limit.NON_NEGATIVE)));
        COEFFICIENTS.forEach(name -> columns.add(Column.number(name)));
        Table table = system.files().table(NAME, columns);
        table.warnIfHeaderOnly("every hull is fitted with the tailrace in " + EntityKind.HYDRO.file());
        Map<Integer, Map<Integer, List<Row>>> rows = new TreeMap<>();
        for (Row row : table) {
            rows.computeIfAbsent(system.hydros().resolve(row, HYDRO), _ -> new TreeMap<>())
                    .computeIfAbsent(row.integer(FAMILY), _ -> new ArrayList<>())
                    .add(row);
        }
        rows.remove(Registry.UNKNOWN);
        // A row that was lost to an error would look like a gap.
        if (table.isSound()) {
            rows.forEach((hydro, families) -> byHydro.put(hydro, families(new ArrayList<>(families.values()))));
        }
        sound = system.findings().errorCount() == errorsBefore;
    }

    boolean isSound() {
        return sound;
    }

    @Nullable
    TailraceFamilies of(Plant plant) {
        return byHydro.get(plant.position());
    }

    private static TailraceFamilies families(List<List<Row>> families) {
        families.forEach(rows -> rows.sort(Comparator.comparingInt(row -> row.integer(SEGMENT))));
        families.sort(Comparator.comparingDouble(rows -> rows.getFirst().number(LEVEL)));
        Row below = null;
        for (List<Row> rows : families) {
            Row first = rows.getFirst();
            if (!first.has(LEVEL) && families.size() > 1) {
                first.error(
                        "missing-value",
                        LEVEL + " is null, but the plant has " + families.size() + " families to choose among");
            } else if (below != null && below.number(LEVEL) == first.number(LEVEL)) {
                first.warning(
                        "repeated-level",
                        "%s %s is also that of family %s, so the tailrace jumps from one to the other there"
                                .formatted(LEVEL, level(first), below.integer(FAMILY)));
            }
            below = first;
        }
        return new TailraceFamilies(
                families.stream().map(TailraceCurves::family).toList());
    }

    private static Family family(List<Row> rows) {
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            if (row.number(TO) < row.number(FROM)) {
                row.error(RangeKeys.RULE, "%s is above %s".formatted(cell(row, FROM), cell(row, TO)));
            } else if (at > 0) {
                checkJoint(rows.get(at - 1), row);
            }
        }
        return new Family(
                rows.getFirst().number(LEVEL),
                rows.stream().map(TailraceCurves::segment).toList());
    }

    private static void checkJoint(Row before, Row row) {
        String earlier = "segment " + before.integer(SEGMENT);
        double endM = segment(before).level().value(before.number(TO));
        double startM = segment(row).level().value(before.number(TO));
        if (row.integer(SEGMENT) == before.integer(SEGMENT)) {
            row.error("repeated-row", "repeats " + before.place().within(), "keep one of the two");
        } else if (!level(row).equals(level(before))) {
            row.error(
                    "two-levels",
                    "%s is %s, but %s in %s".formatted(LEVEL, level(row), level(before), earlier),
                    "give a family one level");
        } else if (!TailraceFamilies.flowsMeet(before.number(TO), row.number(FROM))) {
            row.error(
                    "tailrace-gap",
                    "%s %s %s, which has %s"
                            .formatted(
                                    cell(row, FROM),
                                    row.number(FROM) > before.number(TO) ? "leaves a gap after" : "overlaps",
                                    earlier,
                                    cell(before, TO)),
                    "let each segment start where the one before it ends");
        } else if (!TailraceFamilies.levelsMeet(endM, startM)) {
            row.error(
                    "tailrace-jump",
                    "at %s the level is %s m, but %s ends at %s m"
                            .formatted(cell(row, FROM), Wording.number(startM), earlier, Wording.number(endM)),
                    "the polynomials are in the outflow itself, not in its excess over " + FROM);
        }
    }

    private static Segment segment(Row row) {
        double[] coefficients = COEFFICIENTS.stream().mapToDouble(row::number).toArray();
        return new Segment(row.number(FROM), row.number(TO), new Curve.Polynomial(coefficients));
    }

    private static String level(Row row) {
        return row.has(LEVEL) ? Wording.number(row.number(LEVEL)) : "null";
    }

    private static String cell(Row row, String column) {
        return column + " " + Wording.number(row.number(column));
    }
}
