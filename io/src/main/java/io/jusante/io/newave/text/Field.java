package io.jusante.io.newave.text;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One value in a deck's text. Reading a faulty one records a finding, once, and gives a stand-in within the range. */
public final class Field {
    /** Beyond any power, flow, volume or price, yet safe to multiply. */
    public static final double LARGEST = 1e9;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

    private final Place place;
    private final String noun;
    private final String text;
    private final Findings findings;
    private boolean sound = true;

    Field(Place place, String noun, String text, Findings findings) {
        this.place = place;
        this.noun = noun;
        this.text = text;
        this.findings = findings;
    }

    public String text() {
        return text;
    }

    public String upperCase() {
        return text.toUpperCase(Locale.ROOT);
    }

    public Place place() {
        return place;
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean isSound() {
        return sound;
    }

    public double number(double least, double most) {
        double value = parsed();
        if (Double.isNaN(value)) {
            error("not-a-number", "must be a number");
        } else if (value < least) {
            error("out-of-range", "must be at least " + Wording.number(least));
        } else if (value > most) {
            error("out-of-range", "must be at most " + Wording.number(most));
        }
        return sound ? value : Math.clamp(0, least, most);
    }

    public double number() {
        return number(-LARGEST, LARGEST);
    }

    public double nonNegative() {
        return number(0, LARGEST);
    }

    public double percent() {
        return number(0, 100);
    }

    public int integer(int least, int most) {
        double value = number(least, most);
        if (value != Math.rint(value)) {
            error("not-a-number", "must be a whole number");
        }
        return (int) value;
    }

    /** Blank counts as 0. */
    public int integerOrZero(int most) {
        return isBlank() ? 0 : integer(0, most);
    }

    /** The code of a plant, a submarket or the like. */
    public int code() {
        return integer(1, 9999);
    }

    /** Gives back the text in upper case, which must be one of these. */
    public String oneOf(List<String> choices) {
        if (!choices.contains(upperCase())) {
            error("unknown-value", "must be one of " + String.join(", ", choices));
            return choices.getFirst();
        }
        return upperCase();
    }

    /** The message reads: NOUN is VALUE, but OBJECTION. */
    public void error(String rule, String objection) {
        if (sound) {
            findings.error(
                    rule, place, noun + " is " + (isBlank() ? "blank" : Wording.quoted(text)) + ", but " + objection);
        }
        sound = false;
    }

    private double parsed() {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(upperCase().replace('D', 'E')) : Double.NaN;
    }
}
