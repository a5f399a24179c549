package io.jusante.io.report;

import io.jusante.io.output.OutputDirectory;
import io.jusante.io.output.StoredResults;
import java.io.IOException;
import java.nio.file.Path;

/** Writes the report of one run. */
public final class Report {
    private Report() {}

    /** Writes {@code report.html} into the output directory, and returns its path. */
    public static Path write(Path outputDirectory) throws IOException {
        Path file = new OutputDirectory(outputDirectory).report();
        write(outputDirectory, file);
        return file;
    }

    public static void write(Path outputDirectory, Path file) throws IOException {
        Page.write("page.html", ReportData.of(StoredResults.read(outputDirectory)), file);
    }
}
