package io.jusante.io.scenarios;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.byName;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.stochastic.Correlation;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads correlation.json. */
final class CorrelationReader {

    private static final double TOLERANCE = 1e-10;
    private static final JsonType<Double> ENTRY = number(Limit.between(-1 - TOLERANCE, 1 + TOLERANCE));
    private static final Map<String, NoiseClass> TYPES = Stream.of(NoiseClass.values())
            .collect(Collectors.toMap(kind -> Spelling.of(kind).word(), kind -> kind));

    private static final Key<NoiseClass> TYPE = required("type", oneOf(TYPES), "The same throughout a group.");
    private static final Key<?> ID = required("id", INTEGER, "A hydro plant, bus or source.");
    private static final Key<String> NAME = required("name", TEXT, "The group's name.");
    private static final Key<List<JsonValue>> ENTITIES =
            required("entities", entries(TYPE, ID), "In the order of the matrix.");
    private static final Key<?> MATRIX = required("matrix", list(list(ENTRY)), "Symmetric, with ones on the diagonal.");
    private static final Key<List<JsonValue>> GROUPS =
            required("correlation_groups", entries(NAME, ENTITIES, MATRIX), "Groups are independent of each other.");
    private static final Key<Map<String, JsonValue>> PROFILES =
            required("profiles", byName(object(GROUPS)), "By name. Stages that are not scheduled use default.");
    private static final Key<String> METHOD = required("method", TEXT, "spectral or cholesky; both run as spectral.");
    private static final Key<String> PROFILE = required("profile_name", TEXT, "Its profile.");
    private static final Key<?> SCHEDULE = optional("schedule", entries(Stages.KEY, PROFILE), "Profiles by stage.");
    static final JsonFile FILE = JsonFile.of("scenarios/correlation.json", METHOD, PROFILES, SCHEDULE);

    private final ScenarioCase study;
    private final Profiles noise;

    private record Member(NoiseClass kind, int position) {}

    CorrelationReader(ScenarioCase study, Profiles noise) {
        this.study = study;
        this.noise = noise;
    }

    /** Empty without the file. */
    Optional<Correlation> read() {
        JsonValue root = study.files().json(FILE);
        if (!root.isPresent()) {
            return Optional.empty();
        }
        String method = root.read(METHOD);
        if (!method.equalsIgnoreCase("spectral") && !method.equalsIgnoreCase("cholesky")) {
            root.get(METHOD)
                    .warning(
                            "correlation-method",
                            Wording.quoted(method) + " is not known, so spectral is used",
                            "write \"spectral\"");
        }
        Map<String, List<Correlation.Group>> profiles = new TreeMap<>();
        root.read(PROFILES).forEach((name, profile) -> profiles.put(name, groups(profile)));
        if (profiles.isEmpty()) {
            root.get(PROFILES).error("empty-list", "has no profiles, but needs at least one");
        } else if (profiles.size() > 1 && !profiles.containsKey(Correlation.DEFAULT)) {
            root.get(PROFILES)
                    .error(
                            "missing-default-profile",
                            "has several profiles, but none is named \"default\"",
                            "rename the one that unscheduled stages use");
        }
        return Optional.of(new Correlation(profiles, schedule(root.get(SCHEDULE), profiles.keySet())));
    }

    private List<String> schedule(JsonValue list, Set<String> names) {
        String fallback = names.size() == 1 ? names.iterator().next() : Correlation.DEFAULT;
        List<String> schedule =
                new ArrayList<>(Collections.nCopies(study.stages().count(), fallback));
        Set<Integer> seen = new HashSet<>();
        for (JsonValue entry : list.optionalItems()) {
            int stageId = entry.read(Stages.KEY);
            String name = entry.read(PROFILE);
            int stage = study.stages().position(stageId);
            if (!entry.isSound()) {
                continue;
            }
            if (!names.contains(name)) {
                entry.error(
                        "unknown-profile",
                        "there is no profile " + Wording.quoted(name),
                        Wording.suggestion(name, names));
            } else if (!seen.add(stageId)) {
                entry.error("repeated-entry", "stage " + stageId + " already has a profile", "keep one of the two");
            } else if (stage != Stages.UNKNOWN) {
                schedule.set(stage, name);
            } else if (study.timeline().preStudyStage(stageId).isEmpty()) {
                entry.warning("rows-outside-study", "is not used, as stage " + stageId + " lies outside the study");
            }
        }
        return schedule;
    }

    private List<Correlation.Group> groups(JsonValue profile) {
        Set<Member> grouped = new HashSet<>();
        List<Correlation.Group> groups = new ArrayList<>();
        for (JsonValue group : profile.items(GROUPS)) {
            String name = group.read(NAME);
            group.named("profile " + Wording.quoted(profile.key()) + ", group " + Wording.quoted(name));
            List<JsonValue> entities = group.items(ENTITIES);
            List<Member> members =
                    entities.stream().map(entity -> member(entity, grouped)).toList();
            if (group.isSound() && members.stream().map(Member::kind).distinct().count() > 1) {
                group.error(
                        "mixed-group",
                        "holds entities of several types, but may hold only one",
                        "make one group for each type");
            }
            double[][] matrix = matrix(group.get(MATRIX), members.size());
            if (group.isSound() && !members.isEmpty() && members.stream().allMatch(member -> member.position() >= 0)) {
                NoiseClass kind = members.getFirst().kind();
                int[] positions = members.stream().mapToInt(Member::position).toArray();
                groups.add(new Correlation.Group(name, kind, positions, matrix)
                        .keeping(position -> noise.layout().isNoisy(kind, position)));
            }
        }
        groups.removeIf(group -> group.members().length == 0);
        return groups;
    }

    private Member member(JsonValue entity, Set<Member> grouped) {
        NoiseClass kind = entity.read(TYPE);
        JsonValue id = entity.get(ID);
        Member member = new Member(kind, entity.isSound() ? study.registry(kind).resolve(id) : Registry.UNKNOWN);
        if (member.position() == Registry.UNKNOWN) {
            return member;
        }
        String name = study.registry(kind).describe(member.position());
        if (!grouped.add(member)) {
            entity.error(
                    "repeated-entry",
                    name + " is listed twice in this profile",
                    "let each entity be in one group at most");
        } else if (noise.isSound() && !noise.layout().isNoisy(kind, member.position())) {
            entity.warning("member-without-noise", name + " has no noise, so its row and column are left out");
        }
        return member;
    }

    private static double[][] matrix(JsonValue json, int size) {
        double[][] matrix = json.items().stream().map(row -> row.numbers(ENTRY)).toArray(double[][]::new);
        if (!json.isSound()) {
            return matrix;
        }
        if (matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
            json.error("matrix-shape", "must have " + size + " rows of " + size + " entries, one for each entity");
            return matrix;
        }
        for (int row = 0; row < size; row++) {
            if (Math.abs(matrix[row][row] - 1) > TOLERANCE) {
                json.error("matrix-diagonal", entry(matrix, row, row) + ", but the diagonal must hold 1");
            }
            for (int column = 0; column < row; column++) {
                if (Math.abs(matrix[row][column] - matrix[column][row]) > TOLERANCE) {
                    String both = entry(matrix, row, column) + " and " + entry(matrix, column, row);
                    json.error("matrix-asymmetric", both + ", but the two must agree within 1e-10");
                }
            }
        }
        return matrix;
    }

    private static String entry(double[][] matrix, int row, int column) {
        return "entry [" + row + "][" + column + "] is " + Wording.number(matrix[row][column]);
    }
}
