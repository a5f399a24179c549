package io.jusante.io.newave.text;

/** A series of fields in a line: the columns of the first, and how much later each next one starts. */
public record Columns(int first, int last, int step) {
    public Field field(Line line, int index, String noun) {
        return line.field(first + index * step, last + index * step, noun);
    }
}
