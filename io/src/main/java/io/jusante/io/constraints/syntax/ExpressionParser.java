package io.jusante.io.constraints.syntax;

import io.jusante.io.constraints.syntax.Expression.Argument;
import io.jusante.io.constraints.syntax.Expression.Call;
import io.jusante.io.constraints.syntax.Expression.Factor;
import io.jusante.io.constraints.syntax.Expression.Reference;
import io.jusante.io.constraints.syntax.Expression.Summand;
import io.jusante.io.constraints.syntax.Tokens.Kind;
import io.jusante.io.constraints.syntax.Tokens.Token;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses by recursive descent.
 *
 * <pre>
 * expression = sum [("&lt;=" | "&gt;=" | "==") sum]
 * sum        = ["+" | "-"] summand {("+" | "-") summand}
 * summand    = number | [number "*"] factor
 * factor     = "(" sum ")" | "@" name | ["@" name "*"] call
 * call       = name "(" argument {"," argument} ")"
 * argument   = [name "="] integer
 * </pre>
 *
 * Relations, parentheses and keywords belong to the current format alone.
 */
public final class ExpressionParser {
    private static final int LONGEST_EXPRESSION = 1_000_000;
    public static final int DEEPEST_NESTING = 32;

    private final Tokens tokens;
    private final Dialect dialect;

    private ExpressionParser(String text, Dialect dialect) {
        this.tokens = new Tokens(text);
        this.dialect = dialect;
    }

    public static Expression parse(String text, Dialect dialect) throws ExpressionFault {
        if (text.length() > LONGEST_EXPRESSION) {
            throw tooLarge(LONGEST_EXPRESSION, Wording.count(LONGEST_EXPRESSION) + " characters");
        }
        return new ExpressionParser(text, dialect).expression();
    }

    private Expression expression() throws ExpressionFault {
        List<Summand> left = sum(0);
        Sense sense = Sense.BY_SYMBOL.get(tokens.peek().text());
        List<Summand> right = List.of();
        if (sense != null) {
            requireCurrent(
                    "a comparison", "give the direction in \"sense\" and the limit in generic_constraint_bounds");
            tokens.take();
            right = sum(0);
        }
        if (!tokens.isAt(Kind.END)) {
            throw expected("+, - or the end of the expression");
        }
        return new Expression(left, sense, right);
    }

    private List<Summand> sum(int depth) throws ExpressionFault {
        List<Summand> summands = new ArrayList<>();
        do {
            boolean negative = !tokens.skip("+") && tokens.skip("-");
            summands.add(summand(negative ? -1 : 1, depth));
        } while (tokens.isAt("+") || tokens.isAt("-"));
        return summands;
    }

    private Summand summand(double sign, int depth) throws ExpressionFault {
        // Scripts that join terms with a plus write "+ -2 * x".
        boolean negative = tokens.skip("-");
        if (!negative && !tokens.isAt(Kind.NUMBER)) {
            return new Summand(sign, factor(depth));
        }
        double coefficient = (negative ? -sign : sign) * number();
        if (tokens.isAt(Kind.NAME) || tokens.isAt(Kind.REFERENCE) || tokens.isAt("(")) {
            throw ExpressionFault.syntax(
                    tokens.peek().at(), "expected * between the coefficient and " + tokens.peek(), null);
        }
        return new Summand(coefficient, tokens.skip("*") ? factor(depth) : new Expression.One());
    }

    private Factor factor(int depth) throws ExpressionFault {
        if (tokens.isAt("(")) {
            requireCurrent("a group in parentheses", "multiply it out");
            if (depth == DEEPEST_NESTING) {
                throw tooLarge(tokens.peek().at(), DEEPEST_NESTING + " levels of parentheses");
            }
            tokens.take();
            List<Summand> summands = sum(depth + 1);
            expect(")", "+, - or )");
            return new Expression.Group(summands);
        }
        if (tokens.isAt(Kind.REFERENCE)) {
            Token name = tokens.take();
            Reference reference = new Reference(name.text().substring(1), name.at());
            return tokens.skip("*") ? call(reference) : reference;
        }
        return call(null);
    }

    private Call call(@Nullable Reference parameter) throws ExpressionFault {
        if (!tokens.isAt(Kind.NAME)) {
            throw expected("a variable such as hydro_generation(3)");
        }
        Token name = tokens.take();
        expect("(", "( and an id after " + name);
        List<Argument> arguments = new ArrayList<>();
        do {
            arguments.add(argument());
        } while (tokens.skip(","));
        expect(")", "a comma or )");
        return new Call(name.text(), name.at(), arguments, parameter);
    }

    private Argument argument() throws ExpressionFault {
        Token first = tokens.peek();
        String keyword = "";
        if (tokens.isAt(Kind.NAME)) {
            keyword = tokens.take().text();
            if (!dialect.isCurrent() || !tokens.skip("=")) {
                throw ExpressionFault.syntax(
                        first.at(), "expected an id, which is a whole number, but found " + first, null);
            }
        }
        String sign = tokens.skip("-") ? "-" : "";
        try {
            int value = Integer.parseInt(sign + tokens.peek().text());
            tokens.take();
            return new Argument(keyword, value, first.at());
        } catch (NumberFormatException e) {
            throw expected("an id, which is a whole number");
        }
    }

    private double number() throws ExpressionFault {
        if (!tokens.isAt(Kind.NUMBER)) {
            throw expected("a number");
        }
        Token token = tokens.take();
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw ExpressionFault.syntax(token.at(), "the number " + token + " is too large", null);
        }
        if (tokens.isAt(",")) {
            throw ExpressionFault.syntax(tokens.peek().at(), "a comma follows a number", "write decimals with a point");
        }
        return value;
    }

    private void expect(String symbol, String description) throws ExpressionFault {
        if (!tokens.skip(symbol)) {
            throw expected(description);
        }
    }

    private void requireCurrent(String feature, String remedy) throws ExpressionFault {
        if (!dialect.isCurrent()) {
            throw ExpressionFault.syntax(
                    tokens.peek().at(), feature + " is allowed only in the current case format", remedy);
        }
    }

    private ExpressionFault expected(String what) {
        Token found = tokens.peek();
        String remedy = switch (found.text()) {
            case "*", "/" -> "expressions are linear: write one coefficient, before its variable";
            case "<", ">", "=", "<=", ">=", "==", "\u2264", "\u2265" -> "a constraint has one comparison: <=, >= or ==";
            default -> null;
        };
        return ExpressionFault.syntax(found.at(), "expected " + what + ", but found " + found, remedy);
    }

    private static ExpressionFault tooLarge(int at, String limit) {
        return new ExpressionFault("too-large", at, "the expression passes the limit of " + limit, null);
    }
}
