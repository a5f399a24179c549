package io.jusante.io.files;

import io.jusante.io.parquet.WholeFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes CSV in UTF-8 that a spreadsheet can open without running anything that a name holds. */
public final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    /** A spreadsheet that splits at semicolons or tabs starts a new cell after each. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*+[=+\\-@])|^(?=[\\t\\r])");

    private CsvWriter() {}

    /** A cell is a number, a boolean, text or null. The file appears whole or not at all. */
    public static void write(Path path, List<String> header, List<? extends List<?>> rows) throws IOException {
        WholeFiles.write(path, aside -> Files.writeString(aside, format(header, rows)));
    }

    public static String format(List<String> header, List<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
            printer.printRecord(header.stream().map(CsvWriter::cell));
            for (List<?> row : rows) {
                printer.printRecord(row.stream().map(CsvWriter::cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** An apostrophe keeps what would pass for a formula as text. */
    private static String cell(@Nullable Object value) {
        if (value == null || value instanceof Number) {
            return Objects.toString(value, "");
        }
        return FORMULA_START.matcher(value.toString()).replaceAll("$0'");
    }
}
