package io.jusante.io.report;

import io.jusante.io.output.OutputDirectory;
import io.jusante.io.output.OutputFiles;
import io.jusante.io.output.StoredResults;
import io.jusante.io.parquet.WholeFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the report: one page that carries its data, its code and its chart library, and so opens offline. */
public final class Report {
    private static final String DATA_LINE = "<!--data-->";
    private static final Pattern INCLUDE_LINE = Pattern.compile("<!--include (.+)-->");

    private Report() {}

    /** Writes {@code report.html} into the output directory, and returns its path. */
    public static Path write(Path outputDirectory) throws IOException {
        Path file = new OutputDirectory(outputDirectory).report();
        write(outputDirectory, file);
        return file;
    }

    public static void write(Path outputDirectory, Path file) throws IOException {
        String json = OutputFiles.JSON.writeValueAsString(ReportData.of(StoredResults.read(outputDirectory)));
        // Without a literal "<", no name can end the script element or open a comment in it.
        byte[] data = json.replace("<", "\\u003c").getBytes(StandardCharsets.UTF_8);
        WholeFiles.write(file, aside -> {
            try (OutputStream page = new BufferedOutputStream(Files.newOutputStream(aside))) {
                fillTemplate(page, data);
            }
        });
    }

    private static void fillTemplate(OutputStream page, byte[] data) throws IOException {
        for (String line : new String(resource("page.html"), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            Matcher include = INCLUDE_LINE.matcher(line);
            if (include.matches()) {
                page.write(resource(include.group(1)));
            } else {
                page.write(line.equals(DATA_LINE) ? data : line.getBytes(StandardCharsets.UTF_8));
            }
            page.write('\n');
        }
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream content = Report.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(content, () -> "the build left out " + name)
                    .readAllBytes();
        }
    }
}
