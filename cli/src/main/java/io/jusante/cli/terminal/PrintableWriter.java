package io.jusante.cli.terminal;

import java.io.IOException;
import java.io.Writer;

/**
 * Spells out control characters as JSON escapes, so that a name in a case can neither drive the terminal nor break the
 * JSON that it is printed in.
 */
final class PrintableWriter extends Writer {
    private final Writer target;

    PrintableWriter(Writer target) {
        super(target);
        this.target = target;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int at = offset; at < offset + length; at++) {
            if (isPrintable(text[at])) {
                target.write(text[at]);
            } else {
                target.write("\\u%04x".formatted((int) text[at]));
            }
        }
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    @Override
    public void close() throws IOException {
        target.close();
    }

    private static boolean isPrintable(char character) {
        boolean reordersText =
                (character >= 0x202a && character <= 0x202e) || (character >= 0x2066 && character <= 0x2069);
        return character == '\n' || character == '\t' || !(Character.isISOControl(character) || reordersText);
    }
}
