package io.jusante.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Study;
import io.jusante.io.findings.Finding.Severity;
import io.jusante.io.options.LoadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A small case without findings, for a test to edit and load. It has stages 0 to 2 (January to March 2030), each with
 * blocks of 200 and 500 hours; buses 1 and 2; hydro 3 above hydro 8; thermal 4, line 5, wind farm 6, pumping station 7
 * and contract 9.
 *
 * <p>A path is a JSON file's name followed by a pointer into it. JSON may have bare keys and single quotes.
 */
public final class TestCase {

    public static final String CONFIG = "config.json";
    public static final String STAGES = "stages.json";
    public static final String PENALTIES = "penalties.json";
    public static final String INITIAL = "initial_conditions.json";
    public static final String MODELS = "system/hydro_production_models.json/production_models";
    public static final String BUS = "system/buses.json/buses/0";
    public static final String LINE = "system/lines.json/lines/0";
    public static final String UPPER = "system/hydros.json/hydros/0";
    public static final String LOWER = "system/hydros.json/hydros/1";
    public static final String THERMAL = "system/thermals.json/thermals/0";
    public static final String WIND = "system/non_controllable_sources.json/non_controllable_sources/0";
    public static final String PUMP = "system/pumping_stations.json/pumping_stations/0";
    public static final String CONTRACT = "system/energy_contracts.json/contracts/0";

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    private final Path directory;
    private final Map<String, JsonNode> documents = new TreeMap<>();
    private final Map<String, String> texts = new TreeMap<>();
    private final Map<String, String> written = new TreeMap<>();
    private LoadOptions options = LoadOptions.DEFAULT;

    private TestCase(Path directory) {
        this.directory = directory;
    }

    public static TestCase classic(Path directory) {
        return BaseCase.classic(new TestCase(directory));
    }

    public static TestCase current(Path directory) {
        return BaseCase.toCurrent(classic(directory));
    }

    /** Makes the objects on the way if need be. An index just past the end of a list appends. */
    public TestCase set(String path, String json) {
        String file = fileOf(path);
        JsonPointer pointer = JsonPointer.compile(path.substring(file.length()));
        if (pointer.matches()) {
            documents.put(file, parse(json));
            return this;
        }
        JsonNode root = documents.computeIfAbsent(file, _ -> JSON.createObjectNode());
        if (pointer.last().mayMatchElement()) {
            ArrayNode list = root.withArray(pointer.head());
            list.remove(pointer.last().getMatchingIndex());
            list.insert(pointer.last().getMatchingIndex(), parse(json));
        } else {
            root.withObject(pointer.head()).set(pointer.last().getMatchingProperty(), parse(json));
        }
        return this;
    }

    /** Removes a key, a list entry or a whole file. */
    public TestCase remove(String path) {
        String file = fileOf(path);
        JsonPointer pointer = JsonPointer.compile(path.substring(file.length()));
        if (pointer.matches()) {
            documents.remove(file);
            texts.remove(file);
        } else if (documents.get(file).at(pointer.head()) instanceof ObjectNode object) {
            object.remove(pointer.last().getMatchingProperty());
        } else {
            ((ArrayNode) documents.get(file).at(pointer.head()))
                    .remove(pointer.last().getMatchingIndex());
        }
        return this;
    }

    /** The JSON at a path. */
    public String get(String path) {
        String file = fileOf(path);
        return documents.get(file).at(path.substring(file.length())).toString();
    }

    /** Writes NAME.csv; the first line is the header. */
    public TestCase table(String name, String... lines) {
        return text(name + ".csv", String.join("\n", lines));
    }

    /** Writes a file exactly as given. */
    public TestCase text(String file, String content) {
        documents.remove(file);
        texts.put(file, content);
        return this;
    }

    /** Makes the horizon cyclic, with the last stage followed by this one. */
    public TestCase cyclingBackTo(int stage) {
        return set(STAGES + "/policy_graph", """
                {type: 'cyclic', annual_discount_rate: 0.1,
                 transitions: [{source_id: 0, target_id: 1, probability: 1},
                               {source_id: 1, target_id: 2, probability: 1},
                               {source_id: 2, target_id: %s, probability: 1}]}""".formatted(stage));
    }

    public TestCase options(LoadOptions chosen) {
        options = chosen;
        return this;
    }

    public TestCase overriding(String... overrides) {
        return options(new LoadOptions(List.of(overrides), false, null, null));
    }

    public TestCase cobreCompat() {
        return options(new LoadOptions(List.of(), true, null, null));
    }

    /** Writes the files as they now stand. */
    public Path write() {
        Map<String, String> all = new TreeMap<>(texts);
        documents.forEach((file, root) -> all.put(file, root.toPrettyString()));
        try {
            for (Map.Entry<String, String> file : all.entrySet()) {
                if (!file.getValue().equals(written.put(file.getKey(), file.getValue()))) {
                    Path path = directory.resolve(file.getKey());
                    Files.createDirectories(path.getParent());
                    Files.writeString(path, file.getValue());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return directory;
    }

    public LoadResult load() {
        return CaseLoader.load(write(), options);
    }

    /** Fails on errors, but not on warnings. */
    public LoadedCase loaded() {
        LoadResult result = load();
        assertThat(result.loaded())
                .as("a case with findings %s", result.findings())
                .isNotNull();
        return result.loaded();
    }

    public Study study() {
        return loaded().study();
    }

    public PowerSystem system() {
        return study().system();
    }

    public void assertClean() {
        assertThat(load().findings()).isEmpty();
    }

    /** The case has this error and no other finding. Its place, message and remedy hold the fragments. */
    public void assertError(String rule, String... fragments) {
        assertOnly(Severity.ERROR, rule, fragments);
    }

    public void assertWarning(String rule, String... fragments) {
        assertOnly(Severity.WARNING, rule, fragments);
    }

    private void assertOnly(Severity severity, String rule, String... fragments) {
        LoadResult result = load();
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(rule);
            assertThat(finding.severity()).isEqualTo(severity);
            assertThat(finding.place() + ": " + finding.message() + "; " + finding.remedy())
                    .contains(fragments);
        });
        assertThat(result.loaded() == null).isEqualTo(severity == Severity.ERROR);
    }

    private static String fileOf(String path) {
        return path.contains(".json") ? path.substring(0, path.indexOf(".json") + ".json".length()) : path;
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(json, e);
        }
    }
}
