package io.jusante.io.constraints.syntax;

import io.jusante.io.findings.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of an expression, one at a time. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            "[\\s\\p{Z}]*+(?:(?<NUMBER>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)"
                    + "|(?<NAME>[\\p{L}_][\\p{L}\\d_]*+)"
                    + "|(?<REFERENCE>@[\\p{L}\\d_]++)"
                    + "|(?<SYMBOL>[<>=]=|.)"
                    + "|(?<END>))",
            Pattern.DOTALL);

    enum Kind {
        NUMBER,
        NAME,
        REFERENCE,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, int at) {
        @Override
        public String toString() {
            return kind == Kind.END ? "the end of the expression" : Wording.quoted(text);
        }
    }

    private final Matcher matcher;
    private Token next;

    Tokens(String text) {
        // Word processors turn hyphens into minus signs and dashes.
        matcher = TOKEN.matcher(text.replace('\u2212', '-').replace('\u2013', '-'));
        next = scan(matcher);
    }

    Token peek() {
        return next;
    }

    boolean isAt(Kind kind) {
        return next.kind() == kind;
    }

    boolean isAt(String symbol) {
        return next.text().equals(symbol);
    }

    Token take() {
        Token taken = next;
        if (taken.kind() != Kind.END) {
            next = scan(matcher);
        }
        return taken;
    }

    boolean skip(String symbol) {
        boolean there = isAt(symbol);
        if (there) {
            take();
        }
        return there;
    }

    private static Token scan(Matcher matcher) {
        if (matcher.find()) {
            for (Kind kind : Kind.values()) {
                String text = matcher.group(kind.name());
                if (text != null) {
                    return new Token(kind, text, matcher.start(kind.name()));
                }
            }
        }
        throw new IllegalStateException("the pattern matches any text");
    }
}
