package io.jusante.io.report;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.io.output.OutputFiles;
import io.jusante.io.parquet.WholeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a page that carries its data, its code and its chart library, and so opens offline. */
final class Page {
    private static final String DATA_LINE = "<!--data-->";
    private static final Pattern INCLUDE_LINE = Pattern.compile("<!--include (.+)-->");

    private Page() {}

    static void write(String template, JsonNode content, Path file) throws IOException {
        // Without a literal "<", no name can end the script element or open a comment in it.
        String json = OutputFiles.JSON.writeValueAsString(content).replace("<", "\\u003c");
        WholeFiles.write(file, aside -> {
            try (Writer page = new OutputStreamWriter(Files.newOutputStream(aside), StandardCharsets.UTF_8)) {
                fill(page, template, json);
            }
        });
    }

    private static void fill(Writer page, String template, String json) throws IOException {
        for (String line : resource(template).lines().toList()) {
            Matcher include = INCLUDE_LINE.matcher(line);
            if (include.matches()) {
                fill(page, include.group(1), json);
            } else {
                page.write(line.equals(DATA_LINE) ? json : line);
                page.write('\n');
            }
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream content = Page.class.getResourceAsStream(name)) {
            byte[] bytes = Objects.requireNonNull(content, () -> "the build left out " + name)
                    .readAllBytes();
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }
}
