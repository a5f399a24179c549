package io.jusante.io.input;

import io.jusante.io.equipment.SystemReader;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules on the directory itself: that it is a case, and that no data in it goes unread. */
final class CaseDirectory {

    private static final List<String> FOLDERS = List.of("system", "constraints", "scenarios");
    private static final List<String> BOUNDARY_FILES = List.of(
            "boundary_conditions.json", "system/boundary_conditions.json", "constraints/boundary_conditions.json");

    private static final List<String> ROOT_FILES =
            List.of("config.json", "penalties.json", "stages.json", "initial_conditions.json");

    /** Comes along when the export of a fitted model is copied into a case. */
    private static final String FITTING_REPORT = "scenarios/fitting_report.json";

    private static final List<String> TABLES = List.of(
            "system/fpha_hyperplanes",
            "system/hydro_energy_productivity",
            "system/hydro_geometry",
            "system/tailrace_curves",
            "constraints/generic_constraint_bounds",
            "constraints/hydro_bounds",
            "constraints/hydro_unit_group_bounds",
            "constraints/ncs_bounds",
            "constraints/penalty_overrides_bus",
            "constraints/penalty_overrides_hydro",
            "scenarios/external_inflow_scenarios",
            "scenarios/external_load_scenarios",
            "scenarios/external_ncs_scenarios",
            "scenarios/inflow_annual_component",
            "scenarios/inflow_ar_coefficients",
            "scenarios/inflow_history",
            "scenarios/inflow_seasonal_stats",
            "scenarios/load_seasonal_stats",
            "scenarios/noise_openings",
            "scenarios/non_controllable_stats");

    private static final Set<String> KNOWN = Stream.of(
                    CaseLoader.JSON_FILES.stream().map(JsonFile::name),
                    Stream.of(FITTING_REPORT),
                    BOUNDARY_FILES.stream(),
                    Stream.concat(TABLES.stream(), SystemReader.TABLES.stream())
                            .flatMap(table -> Stream.of(table + ".parquet", table + ".csv")))
            .flatMap(Function.identity())
            .collect(Collectors.toUnmodifiableSet());

    private CaseDirectory() {}

    /** A wrong directory is one mistake, not eight missing files. */
    static boolean isCase(Path directory, Findings findings) {
        String problem;
        if (!Files.isDirectory(directory)) {
            problem = Files.exists(directory) ? "is not a directory" : "no such directory";
        } else if (Stream.concat(ROOT_FILES.stream(), FOLDERS.stream())
                .noneMatch(name -> Files.exists(directory.resolve(name)))) {
            problem = "holds no case: there is no config.json, and no other file of one";
        } else {
            return true;
        }
        findings.error(
                "not-a-case", Place.of(directory.toString()), problem, "name the directory that holds config.json");
        return false;
    }

    static void checkOtherFiles(CaseFiles files) {

        BOUNDARY_FILES.forEach(name -> refuseIfUsed(files.json(JsonFile.of(name)), "boundary conditions"));
        for (String name : namesIn(files.root(), "")) {
            // Users keep their own files beside a case, so only one that belongs in a folder is worth a word.
            if (!KNOWN.contains(name)
                    && hasRightCase(files, name)
                    && FOLDERS.stream().anyMatch(folder -> KNOWN.contains(folder + "/" + name))) {
                reportUnread(files, name);
            }
        }
        for (String folder : FOLDERS) {
            namesIn(files.root(), folder + "/").stream()
                    .filter(name -> !KNOWN.contains(name) && hasRightCase(files, name))
                    .filter(name -> name.toLowerCase(Locale.ROOT).matches(".*/[^.~].*\\.(json|parquet|csv|xlsx?)"))
                    .forEach(name -> reportUnread(files, name));
        }
    }

    private static void refuseIfUsed(JsonValue root, String feature) {
        root.skipRest();
        boolean used = root.node().properties().stream()
                .map(Map.Entry::getKey)
                .anyMatch(key -> !key.equals("$schema") && KeyRules.isUsed(root.memberNamed(key)));
        if (used) {
            KeyRules.refuse(root, feature, "remove the file");
        }
    }

    /** Windows would find such a file, so the case would cost something else there. */
    private static boolean hasRightCase(CaseFiles files, String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if ((KNOWN.contains(lowerCase) || FOLDERS.contains(lowerCase)) && !files.exists(lowerCase)) {
            files.findings()
                    .error(
                            "file-name-case",
                            Place.of(name),
                            "must be named in lower case",
                            "rename it to " + lowerCase);
            return false;
        }
        return true;
    }

    private static void reportUnread(CaseFiles files, String name) {
        String inOtherFolder = FOLDERS.stream()
                .map(folder -> folder + "/" + name.substring(name.indexOf('/') + 1))
                .filter(KNOWN::contains)
                .findFirst()
                .orElse(null);
        String remedy = inOtherFolder == null ? Wording.suggestion(name, KNOWN) : "move it to " + inOtherFolder;
        files.findings()
                .warning("unknown-file", Place.of(name), "is not a file of the case format, and is not read", remedy);
    }

    /** Sorted. A folder that cannot be listed has been reported by whoever needed a file in it. */
    private static List<String> namesIn(Path root, String folder) {
        String[] names = root.resolve(folder).toAbsolutePath().toFile().list();
        return names == null
                ? List.of()
                : Arrays.stream(names).sorted().map(name -> folder + name).toList();
    }
}
