package io.jusante.io.config;

import java.util.Locale;

/** The name of a study's money. It is only a label: nothing is converted. */
public record Currency(String label) {
    public static final Currency DEFAULT = new Currency("$");

    /** Such as "-$1,234.50" or "R$ 1,234.50". */
    public String amount(double value) {
        String digits = String.format(Locale.ROOT, "%,.2f", Math.abs(value));
        return (value <= -0.005 ? "-" : "") + label + (label.length() > 1 ? " " : "") + digits;
    }

    /** A unit such as "$/MWh", in this currency. */
    public String unit(String inDollars) {
        return inDollars.replace(DEFAULT.label, label);
    }
}
