package io.jusante.io.newave.text;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** A text file of a deck, read from top to bottom. */
public final class TextFile {
    /** A DOS end-of-file mark, or the byte-order mark of UTF-8 as ISO-8859-1 shows it. */
    private static final Pattern MARKS = Pattern.compile("\\A\u00ef\u00bb\u00bf|\\x1a\\s*+\\z");

    private final String name;
    private final List<String> lines;
    private Findings findings;
    private boolean whole = true;
    private int position;

    private TextFile(String name, List<String> lines, Findings findings) {
        this.name = name;
        this.lines = lines;
        this.findings = findings;
    }

    static TextFile of(String name, byte[] content, Findings findings) {
        String text =
                MARKS.matcher(new String(content, StandardCharsets.ISO_8859_1)).replaceAll("");
        return new TextFile(name, text.stripTrailing().lines().toList(), findings);
    }

    /** Stands in for a file that is switched off, or whose absence has been reported. */
    public static TextFile unread(String name) {
        TextFile file = new TextFile(name, List.of(), new Findings());
        file.whole = false;
        return file;
    }

    public String name() {
        return name;
    }

    /** False if the file was not read, or ended too soon. */
    public boolean isWhole() {
        return whole;
    }

    public boolean hasNext() {
        return position < lines.size();
    }

    /** Comments are known by their position alone. */
    public TextFile skip(int comments) {
        position += comments;
        return this;
    }

    /** The next line, which stays the next; blank at the end. */
    public Line peek() {
        return new Line(Place.of(name).at("line " + (position + 1)), hasNext() ? lines.get(position) : "", findings);
    }

    /** A line that must be there. */
    public Line next() {
        if (!hasNext()) {
            endsEarly("more lines must follow");
        }
        Line line = peek();
        position++;
        return line;
    }

    /** Whether another record comes before the line that ends this section, which is then passed. */
    public boolean continuesBefore(String terminator) {
        if (!hasRecord()) {
            endsEarly("a line with " + terminator + " must close its last section");
            return false;
        }
        if (peek().isOnly(terminator)) {
            position++;
            return false;
        }
        return true;
    }

    /** The same, for a section that the end of the file may close. */
    public boolean continuesBeforeEndOr(String terminator) {
        return hasRecord() && continuesBefore(terminator);
    }

    /** Whether any but blank lines are left. Those before the next record are passed. */
    public boolean hasRecord() {
        while (hasNext() && lines.get(position).isBlank()) {
            position++;
        }
        return hasNext();
    }

    /** A fault of the file as a whole. */
    public void error(String rule, String message) {
        findings.error(rule, Place.of(name), message);
    }

    /** All that is missing from here on follows from this, and is not reported. */
    private void endsEarly(String expectation) {
        error("file-cut-short", "ends after line " + lines.size() + ", but " + expectation);
        findings = new Findings();
        whole = false;
    }
}
