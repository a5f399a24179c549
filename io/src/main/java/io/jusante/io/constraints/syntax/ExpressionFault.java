package io.jusante.io.constraints.syntax;

import static io.jusante.io.files.JsonTypes.TEXT;

import io.jusante.io.files.JsonValue;
import org.jspecify.annotations.Nullable;

/** Something wrong at one place in an expression. */
public final class ExpressionFault extends Exception {
    private static final long serialVersionUID = 1;
    private static final int SHOWN_EACH_SIDE = 50;
    private static final String ELLIPSIS = "...";

    private final String rule;
    private final int at;
    private final String problem;
    private final @Nullable String remedy;

    public ExpressionFault(String rule, int at, String problem, @Nullable String remedy) {
        super(problem, null, false, false);
        this.rule = rule;
        this.at = at;
        this.problem = problem;
        this.remedy = remedy;
    }

    static ExpressionFault syntax(int at, String problem, @Nullable String remedy) {
        return new ExpressionFault("expression-syntax", at, problem, remedy);
    }

    /** Records the error, showing the expression with a caret under the place. */
    public void report(JsonValue expression) {
        expression.error(rule, describe(expression.optional(TEXT).orElse("")), remedy);
    }

    String describe(String text) {
        int start = Math.max(0, at - SHOWN_EACH_SIDE);
        int end = Math.min(text.length(), at + SHOWN_EACH_SIDE);
        String before = (start > 0 ? ELLIPSIS : "") + text.substring(start, at);
        String after = text.substring(at, end) + (end < text.length() ? ELLIPSIS : "");
        String excerpt = (before + after).replaceAll("\\p{Cc}", " ");
        return problem + "\n" + excerpt + "\n" + " ".repeat(before.length()) + "^";
    }
}
