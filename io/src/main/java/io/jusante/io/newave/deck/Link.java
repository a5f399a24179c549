package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;

/** One direction between two submarkets. */
public record Link(int from, int to) {
    public Link reversed() {
        return new Link(to, from);
    }

    static Link read(Field from, Field to, Codes<Submarket> submarkets) {
        Link link = new Link(submarkets.requireCode(from), submarkets.requireCode(to));
        if (link.from == link.to && from.isSound()) {
            to.error("same-ends", "must differ from the first");
        }
        return link;
    }
}
