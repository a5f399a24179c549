package io.jusante.io.newave.convert;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.files.CsvWriter;
import io.jusante.io.findings.Wording;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The files of a case as text, before any is written. Numbers keep ten digits, which spares readers 0.30000000000000004. */
public final class CaseContent {
    private static final MathContext DIGITS = new MathContext(10);
    private static final ObjectWriter JSON = new ObjectMapper()
            .writer(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
    private static final JsonNodeFactory NODES = new JsonNodeFactory() {
        private static final long serialVersionUID = 1;

        @Override
        public NumericNode numberNode(double value) {
            return rounded(value) instanceof Long whole
                    ? numberNode(whole.longValue())
                    : super.numberNode(rounded(value).doubleValue());
        }
    };

    private final Map<String, Supplier<String>> files = new TreeMap<>();

    /** The rows of a table. NaN is an empty cell. */
    record Rows(List<List<@Nullable Object>> rows) {
        void add(Object... cells) {
            List<@Nullable Object> row = new ArrayList<>(cells.length);
            for (Object cell : cells) {
                row.add(cell instanceof Double number ? cell(number) : cell);
            }
            rows.add(row);
        }

        private static @Nullable Number cell(double number) {
            return Double.isNaN(number) ? null : rounded(number);
        }
    }

    /** The text of each file, by its path within the case. */
    public SortedMap<String, String> texts() {
        SortedMap<String, String> texts = new TreeMap<>();
        files.forEach((name, text) -> texts.put(name, text.get()));
        return texts;
    }

    /** Starts a JSON file, and gives its root. */
    public ObjectNode json(String name) {
        ObjectNode root = NODES.objectNode();
        files.put(name, () -> text(root));
        return root;
    }

    /** Starts a CSV file. */
    Rows table(String name, String... header) {
        Rows table = new Rows(new ArrayList<>());
        files.put(name + ".csv", () -> CsvWriter.format(List.of(header), table.rows()));
        return table;
    }

    /** A cell that overrides a usual value, and is empty where it would only repeat it. */
    static double unless(double usual, double value) {
        return rounded(value).equals(rounded(usual)) ? Double.NaN : value;
    }

    static String text(double value) {
        return Wording.number(rounded(value).doubleValue());
    }

    private static Number rounded(double value) {
        if (value == (long) value) {
            return (long) value;
        }
        double digits =
                Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value;
        if (digits == (long) digits) {
            return (long) digits;
        }
        return digits;
    }

    private static String text(ObjectNode root) {
        try {
            return JSON.writeValueAsString(root) + "\n";
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
