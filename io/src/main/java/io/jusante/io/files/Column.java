package io.jusante.io.files;

import java.util.List;
import java.util.stream.Stream;

/** A column that a reader expects in a table. It is required, with a value in every row, unless made optional. */
public record Column(String name, Kind kind, Limit limit, boolean isRequired, List<String> aliases) {

    public enum Kind {
        INTEGER,
        NUMBER,
        DATE,
        IGNORED
    }

    public static Column integer(String name) {
        return integer(name, Limit.ANY);
    }

    public static Column integer(String name, Limit limit) {
        return new Column(name, Kind.INTEGER, limit, true, List.of());
    }

    public static Column number(String name) {
        return number(name, Limit.ANY);
    }

    public static Column number(String name, Limit limit) {
        return new Column(name, Kind.NUMBER, limit, true, List.of());
    }

    public static Column date(String name) {
        return new Column(name, Kind.DATE, Limit.ANY, true, List.of());
    }

    /** A column that may be there, whatever it holds. It is not read, but {@link Table#hasColumn} tells of it. */
    public static Column ignored(String name) {
        return new Column(name, Kind.IGNORED, Limit.ANY, false, List.of());
    }

    /** The column may be missing or hold nulls. */
    public Column optional() {
        return new Column(name, kind, limit, false, aliases);
    }

    /** The file may use one of these names instead. Rows still answer to the main name. */
    public Column alias(String... names) {
        return new Column(name, kind, limit, isRequired, List.of(names));
    }

    Stream<String> spellings() {
        return Stream.concat(Stream.of(name), aliases.stream());
    }
}
