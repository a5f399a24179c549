package io.jusante.io.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Opens text in whichever common encoding it was saved. */
final class TextFiles {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private TextFiles() {}

    static BufferedReader open(Path file) throws IOException, BadValue {
        Charset charset = charsetOf(file);
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        // A tool that adds a mark to a file that has one leaves two.
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    private static Charset charsetOf(Path file) throws IOException, BadValue {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("PK\3\4") || start.equals("\u00d0\u00cf\u0011\u00e0")) {
            throw new BadValue("not-text", "this is a workbook or an archive, not text", "save the sheet as CSV");
        }
        if (start.equals("PAR1")) {
            throw new BadValue("not-text", "this is a Parquet file, not text", "give it the extension .parquet");
        }
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return StandardCharsets.UTF_8;
        }
        return wideCharset(start).orElse(isUtf8(file) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
    }

    /** Without a mark, the zero bytes of the first character, which is ASCII, give the encoding away. */
    private static Optional<Charset> wideCharset(String start) {
        if (start.length() == 4 && start.endsWith("\0\0")) {
            return Optional.of(StandardCharsets.UTF_32LE);
        }
        if (start.startsWith("\0\0")) {
            return Optional.of(StandardCharsets.UTF_32BE);
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\0", 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("\u00fe\u00ff") || start.startsWith("\0")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader strict = Files.newBufferedReader(file)) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
