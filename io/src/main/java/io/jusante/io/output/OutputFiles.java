package io.jusante.io.output;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.io.parquet.ColumnData;
import io.jusante.io.parquet.ParquetWriter;
import io.jusante.io.parquet.WholeFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The few ways in which output files are written, read and removed. */
public final class OutputFiles {
    /** Spells the components of records in snake case. */
    public static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    static final String METADATA = "metadata.json";
    static final String SUCCESS = "_SUCCESS";

    private OutputFiles() {}

    static void write(Path file, byte[] content) throws IOException {
        WholeFiles.write(file, aside -> Files.write(aside, content));
    }

    static void markSuccess(Path directory) throws IOException {
        write(directory.resolve(SUCCESS), new byte[0]);
    }

    static void writeJson(Path file, Object content) throws IOException {
        String text = JSON.writerWithDefaultPrettyPrinter().writeValueAsString(content) + "\n";
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A missing file gives a missing node. */
    static JsonNode readJson(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return JSON.missingNode();
        }
        try {
            JsonNode content = JSON.readTree(Files.readAllBytes(file));
            if (!content.isObject()) {
                throw new IOException(file + " is damaged: it does not hold a JSON object");
            }
            return content;
        } catch (JacksonException broken) {
            throw new IOException(file + " is damaged: it is not valid JSON", broken);
        }
    }

    /** For a file that is about to be replaced, and whose damage therefore does not matter. */
    static JsonNode readJsonIfSound(Path file) {
        try {
            return readJson(file);
        } catch (IOException damaged) {
            return JSON.missingNode();
        }
    }

    static void writeParquet(Path file, Rows rows) throws IOException {
        ParquetWriter.write(file, rows.size(), columnsOf(rows));
    }

    static List<ColumnData> columnsOf(Rows rows) {
        List<ColumnData> columns = new ArrayList<>();
        for (ResultColumn column : rows.columns()) {
            ColumnData data = switch (column.spec().type()) {
                case I8 -> ColumnData.i8(column.header(), rows.ints(column));
                case I32 -> ColumnData.i32(column.header(), rows.ints(column));
                case I64 -> ColumnData.i64(column.header(), rows.longs(column));
                case F64 -> ColumnData.f64(column.header(), rows.doubles(column));
                case BOOL -> ColumnData.bool(column.header(), rows.flags(column));
                case STRING -> ColumnData.string(column.header(), rows.texts(column));
            };
            columns.add(column.spec().nullable() ? data.nullable(rows.nulls(column)) : data);
        }
        return columns;
    }

    /** Removes one of our files, with what a killed run may have left of it. */
    static void delete(Path file) throws IOException {
        if (Files.isDirectory(file.resolveSibling("."))) {
            Files.deleteIfExists(file);
            Files.deleteIfExists(file.resolveSibling(file.getFileName() + ".tmp"));
        }
    }

    /** Tells whether the directory went. One that holds anything of the user's stays, and so does a link. */
    static boolean deleteIfEmpty(Path directory) throws IOException {
        try {
            return Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS) && Files.deleteIfExists(directory);
        } catch (DirectoryNotEmptyException inUse) {
            return false;
        }
    }
}
