package io.jusante.io.synthetic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Writes a generated case directory. Deficit and bought inflow keep every stage feasible. */
public final class SyntheticStudy {
    private SyntheticStudy() {}

    /** Gives the files that it wrote. */
    public static List<Path> write(Blueprint blueprint, Path directory) throws IOException {
        Random random = new Random(blueprint.seed());
        List<InventedPlant> plants = Rivers.draw(blueprint, random);
        Grid grid = new Grid(blueprint, plants);
        CaseWriter writer = new CaseWriter(directory);
        SettingFiles.write(blueprint, writer);
        HydroFiles.write(blueprint, plants, writer);
        InflowFiles.write(blueprint, plants, writer);
        grid.write(random, writer);
        return writer.written();
    }
}
