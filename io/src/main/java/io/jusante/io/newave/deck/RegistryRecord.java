package io.jusante.io.newave.deck;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.newave.text.Field;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** One record of {@code hidr.dat}. Offsets are those of the narrow form; the wide one doubles two polynomials. */
final class RegistryRecord {
    static final int NARROW_BYTES = 792;
    static final int WIDE_BYTES = 832;
    private static final int TERMS = 5;
    private static final int WIDENED_FROM = 64;
    private static final int WIDENED_TO = 104;

    private final ByteBuffer bytes;
    private final Place place;
    private final Findings findings;

    RegistryRecord(ByteBuffer bytes, Place place, Findings findings) {
        this.bytes = bytes;
        this.place = place;
        this.findings = findings;
    }

    int integer(int offset, String noun, double least, double most) {
        return (int) checked(bytes.getInt(position(offset)), offset, noun, least, most);
    }

    /** The shortest decimal that gives a float is what its author typed. */
    double number(int offset, String noun, double least, double most) {
        double value = isWidened(offset)
                ? bytes.getDouble(position(offset))
                : Double.parseDouble(Float.toString(bytes.getFloat(position(offset))));
        return checked(value, offset, noun, least, most);
    }

    double nonNegative(int offset, String noun) {
        return number(offset, noun, 0, Field.LARGEST);
    }

    Polynomial polynomial(int offset, String noun) {
        return new Polynomial(IntStream.range(0, TERMS)
                .mapToObj(term -> number(offset + Float.BYTES * term, "a coefficient of " + noun, -1e15, 1e15))
                .toList());
    }

    char letter(int offset, String noun, String choices) {
        char letter = Character.toUpperCase((char) Byte.toUnsignedInt(bytes.get(position(offset))));
        if (choices.indexOf(letter) < 0) {
            error(offset, "%s is \"%s\", but must be one of the letters %s".formatted(noun, letter, choices));
        }
        return letter;
    }

    void error(int offset, String message) {
        findings.error("out-of-range", place.at("offset " + position(offset)), message);
    }

    private double checked(double value, int offset, String noun, double least, double most) {
        if (value >= least && value <= most) {
            return value;
        }
        error(
                offset,
                "%s is %s, but must lie between %s and %s"
                        .formatted(noun, Wording.number(value), Wording.number(least), Wording.number(most)));
        return Math.clamp(0, least, most);
    }

    private boolean isWidened(int offset) {
        return bytes.limit() == WIDE_BYTES && offset >= WIDENED_FROM && offset < WIDENED_TO;
    }

    private int position(int offset) {
        return bytes.limit() == WIDE_BYTES
                ? offset + Math.clamp(offset, WIDENED_FROM, WIDENED_TO) - WIDENED_FROM
                : offset;
    }
}
