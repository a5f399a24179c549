package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;

/** An equivalent energy reservoir: a group of hydros within one submarket. */
public record Ree(int code, String name, int submarket) {
    static Codes<Ree> read(Reading reading, Codes<Submarket> submarkets) {
        TextFile file = reading.open(FileIndex.Entry.REE).skip(3);
        Codes<Ree> rees = new Codes<>(file);
        while (file.continuesBefore("999")) {
            Line line = file.next();
            Field code = line.field(2, 4, "the REE");
            int submarket = submarkets.requireCode(line.field(19, 21, "the submarket"));
            rees.define(code, new Ree(code.code(), line.text(6, 15), submarket));
        }
        return rees;
    }
}
