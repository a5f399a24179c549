package io.jusante.io.files;

import io.jusante.io.findings.Wording;
import java.io.IOException;
import java.io.Reader;

/** Fails on a row longer than the limit, so that a stray quote cannot make one cell of a whole file. */
final class ShortLines extends Reader {
    private final Reader text;
    private int length;
    private boolean quoted;
    private char previous = '\n';

    ShortLines(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int most) throws IOException {
        int count = text.read(buffer, offset, most);
        for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            // Only at the start of a cell does a quote open anything; the second of a pair reopens it.
            if (c == '"') {
                quoted = !quoted && ",;\t|\r\n\"".indexOf(previous) >= 0;
            }
            length = (c == '\n' || c == '\r') && !quoted ? 0 : length + 1;
            if (length > FileLimits.CSV_ROW_LENGTH) {
                throw new IOException("a row is longer than the limit of " + Wording.count(FileLimits.CSV_ROW_LENGTH)
                        + " characters" + (quoted ? ", or a quote is never closed" : ""));
            }
            previous = c == ' ' ? previous : c;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
