package io.jusante.io.production;

import io.jusante.engine.production.Curve;
import io.jusante.engine.production.Geometry;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The shapes of the reservoirs, from {@code hydro_geometry.parquet}. */
public final class Geometries {

    private static final String HYDRO = "hydro_id";
    private static final String VOLUME = "volume_hm3";
    private static final String HEIGHT = "height_m";
    private static final String AREA = "area_km2";

    private final Table table;
    private final Map<Integer, Geometry> byHydro = new HashMap<>();
    private final Set<Integer> faulty = new HashSet<>();

    public Geometries(SystemFiles system) {
        table = system.files()
                .table(
                        "system/hydro_geometry",
                        Column.integer(HYDRO),
                        Column.number(VOLUME, Limit.NON_NEGATIVE),
                        Column.number(HEIGHT, Limit.NON_NEGATIVE),
                        Column.number(AREA, Limit.NON_NEGATIVE));
        Map<Integer, List<Row>> rows = new TreeMap<>();
        for (Row row : table) {
            rows.computeIfAbsent(system.hydros().resolve(row, HYDRO), _ -> new ArrayList<>())
                    .add(row);
        }
        rows.remove(Registry.UNKNOWN);
        rows.forEach(this::add);
    }

    public String file() {
        return table.place().file();
    }

    boolean hasRows() {
        return !table.isEmpty();
    }

    /** Whether the plant's rows were all read. If not, an error has been reported and it has no geometry. */
    public boolean isSound(Plant plant) {
        return table.isSound() && !faulty.contains(plant.position());
    }

    public @Nullable Geometry of(Plant plant) {
        return isSound(plant) ? byHydro.get(plant.position()) : null;
    }

    private void add(int hydro, List<Row> rows) {
        rows.sort(Comparator.comparingDouble(row -> row.number(VOLUME)));
        for (int i = 1; i < rows.size(); i++) {
            if (!follows(rows.get(i), rows.get(i - 1))) {
                faulty.add(hydro);
            }
        }
        double[] volumes = column(rows, VOLUME);
        byHydro.put(
                hydro,
                new Geometry(
                        new Curve.Tabulated(volumes, column(rows, HEIGHT)),
                        new Curve.Tabulated(volumes, column(rows, AREA))));
    }

    private static boolean follows(Row row, Row before) {
        if (row.number(VOLUME) == before.number(VOLUME)) {
            String volume = VOLUME + " " + Wording.number(row.number(VOLUME));
            row.error(
                    "repeated-row",
                    volume + " is also that of " + before.place().within(),
                    "keep one of the two");
            return false;
        }
        for (String column : List.of(HEIGHT, AREA)) {
            if (row.number(column) < before.number(column)) {
                row.error(
                        "geometry-falls",
                        "%s falls from %s to %s as the volume rises to %s hm3"
                                .formatted(
                                        column,
                                        Wording.number(before.number(column)),
                                        Wording.number(row.number(column)),
                                        Wording.number(row.number(VOLUME))));
                return false;
            }
        }
        return true;
    }

    private static double[] column(List<Row> rows, String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }
}
