package io.jusante.io.newave.text;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of fixed columns, which count from 1. It is as if padded with blanks. */
public final class Line {
    private static final Pattern WORD = Pattern.compile("\\S+");

    private final Place place;
    private final String text;
    private final Findings findings;

    Line(Place place, String text, Findings findings) {
        this.place = place;
        this.text = text;
        this.findings = findings;
    }

    /** Both ends count. The noun, such as "the load", starts the field's messages. */
    public Field field(int first, int last, String noun) {
        String columns = first == last ? "column " + first : "columns " + first + "-" + last;
        return new Field(place.at(columns), noun, text(first, last), findings);
    }

    public String text(int first, int last) {
        return text.substring(Math.min(first - 1, text.length()), Math.min(last, text.length()))
                .strip();
    }

    public boolean isBlank(int first, int last) {
        return text(first, last).isEmpty();
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    /** The blank-separated values within some columns, each given the noun. */
    public List<Field> words(int first, int last, String noun) {
        Matcher words = WORD.matcher(text).region(Math.min(first - 1, text.length()), Math.min(last, text.length()));
        return words.results()
                .map(word -> field(word.start() + 1, word.end(), noun))
                .toList();
    }

    /** Stands for a value that these columns should hold, and do not. */
    public Field missing(int first, int last, String noun) {
        return new Field(place.at("columns " + first + "-" + last), noun, "", findings);
    }

    /** A field of a line that semicolons divide, counted from 0; blank if there is none. */
    public Field cell(int index, String noun) {
        String[] cells = text.split(";", index + 2);
        int start = Arrays.stream(cells)
                .limit(index)
                .mapToInt(cell -> cell.length() + 1)
                .sum();
        int length = index < cells.length ? cells[index].length() : 0;
        return length == 0
                ? new Field(place.at("field " + (index + 1)), noun, "", findings)
                : field(start + 1, start + length, noun);
    }

    /** Whether a line that semicolons divide is a comment. */
    public boolean isCsvComment() {
        return text.stripLeading().startsWith("&");
    }

    /** Whether this word stands alone at the start, as terminators do, whichever columns it takes. */
    boolean isOnly(String word) {
        return text(1, word.length() + 2).equals(word)
                || (text.startsWith(word) && isBlank(word.length() + 1, word.length() + 1));
    }
}
