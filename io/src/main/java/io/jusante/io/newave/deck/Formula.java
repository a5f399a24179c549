package io.jusante.io.newave.deck;

import io.jusante.io.findings.Wording;
import io.jusante.io.newave.text.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sum in an electric restriction, such as {@code ener_interc(2,1) + 0.5ger_usih(66)}. */
final class Formula {
    private static final Pattern TERM = Pattern.compile(
            "(?<sign>^[+-]?|[+-])(?<weight>\\d{1,9}(\\.\\d*+)?|\\.\\d++)?\\*?(?<name>[a-z_]++)\\((?<first>\\d{1,4})(,(?<second>\\d{1,4}))?\\)");

    private Formula() {}

    /** A restriction with a term of an unknown kind is left without any, and named. */
    static void read(Field formula, Restriction restriction, RestrictionContext context) {
        String text = formula.text().replaceAll("\\s", "").toLowerCase(Locale.ROOT);
        List<Restriction.Term> terms = new ArrayList<>();
        Matcher term = TERM.matcher(text).useAnchoringBounds(false);
        int position = 0;
        do {
            if (!term.region(position, text.length()).lookingAt()) {
                formula.error(
                        "bad-formula",
                        "must be a sum like ener_interc(2,1) + 0.5ger_usih(66); it stops being one at "
                                + Wording.quoted(text.substring(position)));
                return;
            }
            Restriction.Quantity quantity = quantity(term, formula, context);
            if (quantity == null) {
                context.reading()
                        .notes()
                        .unsupported(
                                "Electric restrictions with a kind of term that is not known here",
                                restriction.name() + " with " + term.group("name"));
                return;
            }
            double weight =
                    Double.parseDouble(term.group("sign") + Objects.requireNonNullElse(term.group("weight"), "1"));
            terms.add(new Restriction.Term(weight, quantity));
            position = term.end();
        } while (position < text.length());
        terms.forEach(it -> restriction.add(it.weight(), it.quantity()));
    }

    private static Restriction.@Nullable Quantity quantity(Matcher term, Field formula, RestrictionContext context) {
        String first = term.group("first");
        String second = term.group("second");
        return switch (term.group("name") + (second == null ? "(a)" : "(a,b)")) {
            case "ger_usih(a)" -> new Restriction.HydroOutput(code(first, "hydro", context.hydros(), formula));
            case "ger_usit(a)" -> new Restriction.ThermalOutput(code(first, "thermal", context.thermals(), formula));
            case "ener_interc(a,b)" ->
                new Restriction.Flow(new Link(
                        code(first, "submarket", context.submarkets(), formula),
                        code(second, "submarket", context.submarkets(), formula)));
            default -> null;
        };
    }

    private static int code(String digits, String noun, Codes<?> codes, Field formula) {
        int code = Integer.parseInt(digits);
        if (codes.surelyLacks(code)) {
            formula.error("unknown-id", "the deck has no " + noun + " " + code);
        }
        return code;
    }
}
