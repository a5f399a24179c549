package io.jusante.io.constraints.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed expression. Every {@code at} is an offset into its text.
 *
 * @param sense that of the relation in the text, or null, and then the right side is empty
 */
public record Expression(List<Summand> left, @Nullable Sense sense, List<Summand> right) {

    /** The coefficient includes the sign. */
    public record Summand(double coefficient, Factor factor) {}

    public sealed interface Factor {}

    /** The factor of a bare number. */
    public record One() implements Factor {}

    public record Group(List<Summand> summands) implements Factor {}

    /** {@code @name}. */
    public record Reference(String name, int at) implements Factor {}

    /** {@code name(arguments)}, perhaps after {@code @parameter *}. */
    public record Call(
            String name,
            int at,
            List<Argument> arguments,
            @Nullable Reference parameter) implements Factor {}

    /** The keyword is empty in an argument that goes by position. */
    public record Argument(String keyword, int value, int at) {}
}
