package io.jusante.io.synthetic;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the JSON files and numeric CSV tables of one case. */
final class CaseWriter {
    private static final MathContext SIGNIFICANT = new MathContext(4);
    private static final ObjectWriter JSON = new ObjectMapper()
            .writer(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    private final Path directory;
    private final List<Path> written = new ArrayList<>();

    CaseWriter(Path directory) {
        this.directory = directory;
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Keeps the digits that a person would have typed. */
    static double rounded(double value) {
        return BigDecimal.valueOf(value).round(SIGNIFICANT).doubleValue();
    }

    void json(String name, ObjectNode content) throws IOException {
        Files.writeString(create(name), JSON.writeValueAsString(content) + "\n");
    }

    Rows table(String name, String header) throws IOException {
        Writer text = Files.newBufferedWriter(create(name));
        text.write(header + "\n");
        return new Rows(text);
    }

    List<Path> written() {
        return List.copyOf(written);
    }

    private Path create(String name) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.toAbsolutePath().getParent());
        written.add(file);
        return file;
    }

    /** A table that is being written. */
    record Rows(Writer text) implements Closeable {
        void add(Number... cells) throws IOException {
            text.write(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
