package io.jusante.io.config;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The {@code --set KEY.PATH=VALUE} options. They edit the tree of {@code config.json} before it is read. */
final class ConfigOverrides {

    private static final String RULE = "bad-override";
    private static final Pattern LITERAL = Pattern.compile("true|false|null", Pattern.CASE_INSENSITIVE);
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    /** Options with a classic and a current spelling. Either sets the option in either format. */
    private static final List<List<String>> SYNONYMS = List.of(
            List.of("training.forward_passes", "training.selection.forward_passes"),
            List.of("simulation.num_scenarios", "simulation.selection.num_scenarios"),
            List.of("training.cut_selection.cut_activity_tolerance", "training.cut_selection.row_activity_tolerance"));

    private record Assignment(Place place, List<String> steps, JsonNode value) {}

    private final List<Assignment> assignments = new ArrayList<>();
    private final Dialect dialect;
    private final Findings findings;

    ConfigOverrides(List<String> options, Dialect dialect, Findings findings) {
        this.dialect = dialect;
        this.findings = findings;
        options.forEach(this::parse);
    }

    void applyTo(ObjectNode root) {
        assignments.forEach(assignment -> dropCountIfEnumerated(root, assignment));
        for (Assignment assignment : List.copyOf(assignments)) {
            dropSynonyms(root, String.join(".", assignment.steps()));
            if (!assign(root, assignment)) {
                findings.error(RULE, assignment.place(), "config.json has no such object or list entry to set");
                assignments.remove(assignment);
            }
        }
    }

    /** A misspelt key in a file may be a note to its readers; on the command line it can only be a mistake. */
    void rejectUnknownKeys(JsonValue root, Set<String> knownPaths) {
        for (Assignment assignment : assignments) {
            JsonValue value = root;
            String path = "";
            for (String step : assignment.steps()) {
                if (value.isArray() && INDEX.matcher(step).matches()) {
                    value = value.items().stream()
                            .skip(Integer.parseInt(step))
                            .findFirst()
                            .orElse(value);
                    path += "[]";
                    continue;
                }
                String prefix = path.isEmpty() ? "" : path + ".";
                if (!value.isObject() || knownPaths.stream().noneMatch(known -> known.startsWith(prefix))) {
                    break;
                }
                value = value.memberNamed(step);
                path = prefix + step;
                if (!knownPaths.contains(path)) {
                    String remedy = Wording.suggestion(path, knownPaths);
                    findings.error(RULE, assignment.place(), "config.json has no key " + path, remedy);
                    break;
                }
            }
        }
    }

    private void parse(String option) {
        int equals = option.indexOf('=');
        String key = spelling(option.substring(0, Math.max(0, equals)).strip().toLowerCase(Locale.ROOT));
        List<String> steps = List.of(key.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
        Place place = Place.of("--set " + option);
        if (steps.contains("")) {
            findings.error(RULE, place, "must have the form KEY.PATH=VALUE", "such as training.forward_passes=8");
        } else {
            assignments.add(new Assignment(place, steps, valueOf(key, option.substring(equals + 1))));
        }
    }

    private String spelling(String key) {
        return SYNONYMS.stream()
                .filter(spellings -> dialect.isCurrent() && spellings.contains(key))
                .map(List::getLast)
                .findFirst()
                .orElse(key);
    }

    /** JSON if it is that, and else text. A path is text even if it looks like a number. */
    private static JsonNode valueOf(String key, String text) {
        try {
            JsonNode node = new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(
                            LITERAL.matcher(text).matches() && !key.endsWith("path")
                                    ? text.toLowerCase(Locale.ROOT)
                                    : text);
            boolean plainText = node.isMissingNode() || (node.isNumber() && key.endsWith("path"));
            return plainText ? TextNode.valueOf(text) : node;
        } catch (JsonProcessingException notJson) {
            return TextNode.valueOf(text);
        }
    }

    /** To ask for enumeration sets aside the file's number of paths, though not one that is itself an override. */
    private static void dropCountIfEnumerated(ObjectNode root, Assignment assignment) {
        String section = assignment.steps().getFirst();
        String path = String.join(".", assignment.steps());
        JsonNode method =
                path.equals(section + ".selection") ? assignment.value().path("method") : assignment.value();
        if (path.startsWith(section + ".selection") && method.asText().equalsIgnoreCase(Options.ENUMERATED)) {
            dropSynonyms(root, section + (section.equals("training") ? ".forward_passes" : ".num_scenarios"));
        }
    }

    private static void dropSynonyms(ObjectNode root, String path) {
        SYNONYMS.stream()
                .filter(group -> group.contains(path))
                .flatMap(List::stream)
                .forEach(synonym -> {
                    int dot = synonym.lastIndexOf('.');
                    if (root.at("/" + synonym.substring(0, dot).replace('.', '/')) instanceof ObjectNode parent) {
                        parent.remove(synonym.substring(dot + 1));
                    }
                });
    }

    private static boolean assign(ObjectNode root, Assignment assignment) {
        List<String> steps = assignment.steps();
        JsonNode node = root;
        for (int depth = 0; depth < steps.size(); depth++) {
            String step = steps.get(depth);
            boolean last = depth == steps.size() - 1;
            if (node instanceof ObjectNode object) {
                if (last) {
                    object.set(step, assignment.value());
                } else if (!object.hasNonNull(step)) {
                    object.putObject(step);
                }
                node = object.path(step);
            } else if (node instanceof ArrayNode array && isIndexOf(array, step)) {
                if (last) {
                    array.set(Integer.parseInt(step), assignment.value());
                }
                node = array.path(Integer.parseInt(step));
            } else {
                return false;
            }
        }
        return true;
    }

    private static boolean isIndexOf(ArrayNode array, String step) {
        return INDEX.matcher(step).matches() && Integer.parseInt(step) < array.size();
    }
}
