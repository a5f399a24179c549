package io.jusante.io.constraints.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.jusante.io.constraints.syntax.Expression.Call;
import io.jusante.io.constraints.syntax.Expression.Summand;
import io.jusante.io.options.Dialect;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionParserTest {

    private static String complaint(String text, Dialect dialect) {
        return catchThrowableOfType(ExpressionFault.class, () -> ExpressionParser.parse(text, dialect))
                .describe(text);
    }

    private static String print(List<Summand> summands) {
        return summands.stream()
                .map(it -> (it.coefficient() < 0 ? " - " : " + ") + Math.abs(it.coefficient()) + print(it.factor()))
                .collect(Collectors.joining());
    }

    private static String print(Expression.Factor factor) {
        return switch (factor) {
            case Expression.One _ -> "";
            case Expression.Group group -> " * (" + print(group.summands()) + " )";
            case Expression.Reference reference -> " * @" + reference.name();
            case Call call ->
                (call.parameter() == null ? "" : print(call.parameter())) + " * " + call.name()
                        + call.arguments().stream()
                                .map(it -> (it.keyword().isEmpty() ? "" : it.keyword() + " = ") + it.value())
                                .collect(Collectors.joining(" , ", " ( ", " )"));
        };
    }

    @Provide
    Arbitrary<List<Summand>> sums() {
        return sums(3);
    }

    private static Arbitrary<List<Summand>> sums(int depth) {
        Arbitrary<String> names = Arbitraries.of("a", "e1", "hydro_storage", "_x");
        Arbitrary<Expression.Reference> references = names.map(name -> new Expression.Reference(name, 0));
        Arbitrary<Expression.Argument> arguments = Combinators.combine(
                        Arbitraries.of("", "bus"), Arbitraries.integers())
                .as((keyword, value) -> new Expression.Argument(keyword, value, 0));
        Arbitrary<Call> calls = Combinators.combine(
                        names, arguments.list().ofMinSize(1).ofMaxSize(3), references.injectNull(0.7))
                .as((name, list, parameter) -> new Call(name, 0, list, parameter));
        Arbitrary<Expression.Factor> factors = Arbitraries.oneOf(
                calls,
                references,
                depth == 0
                        ? Arbitraries.just(new Expression.One())
                        : sums(depth - 1).map(Expression.Group::new));
        return Combinators.combine(Arbitraries.doubles().ofScale(9), factors)
                .as(Summand::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(seed = "1", tries = 100, edgeCases = EdgeCasesMode.NONE)
    void whatIsPrintedParsesBackWhateverTheSpacing(
            @ForAll("sums") List<Summand> left, @ForAll Sense sense, @ForAll("sums") List<Summand> right)
            throws ExpressionFault {
        for (String space : List.of("", " ", "\r\n\t\u00a0")) {
            String text = (print(left) + sense.symbol() + print(right)).replace(" ", space);

            Expression parsed = ExpressionParser.parse(text, Dialect.CURRENT);

            assertThat(print(parsed.left())).isEqualTo(print(left));
            assertThat(parsed.sense()).isEqualTo(sense);
            assertThat(print(parsed.right())).isEqualTo(print(right));
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        Arbitrary<String> pieces = Arbitraries.of(
                "x(1)",
                "x",
                "(",
                ")",
                "+",
                "-",
                "*",
                ",",
                "=",
                "<=",
                "@",
                "@p",
                "1",
                ".",
                "e",
                "1e999",
                "9999999999",
                " ");
        return Arbitraries.frequencyOf(
                        Tuple.of(9, pieces), Tuple.of(1, Arbitraries.strings().ofMaxLength(2)))
                .list()
                .ofMaxSize(10)
                .map(list -> String.join("", list));
    }

    @Property(seed = "2", tries = 2000)
    void anyTextParsesOrGetsACaret(@ForAll("scraps") String text, @ForAll Dialect dialect) {
        try {
            assertThat(ExpressionParser.parse(text, dialect).left()).isNotEmpty();
        } catch (ExpressionFault fault) {
            assertThat(fault.describe(text)).endsWith("^");
        }
    }

    @Test
    void numbersTakeExponentsAndSigns() throws ExpressionFault {
        Expression parsed = ExpressionParser.parse("-1.5e-3*a(1) + -2 * a(2) - .5 + a(3)", Dialect.CLASSIC);

        assertThat(parsed.left()).extracting(Summand::coefficient).containsExactly(-0.0015, -2.0, -0.5, 1.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 a(1)        | 2 | expected * between the coefficient and "a"
            a(1) b(2)     | 5 | expected +, - or the end
            a(1) +        | 6 | found the end of the expression
            a(1) * 2      | 5 | found "*"
            a(1.5)        | 2 | expected an id
            a(Lagoon)     | 2 | expected an id
            a(1           | 3 | expected a comma or )
            2,5 * a(1)    | 1 | a comma follows a number
            2 * (a(1))    | 4 | only in the current case format
            a(1) <= 4     | 5 | only in the current case format
            ''            | 0 | expected a variable
            """)
    void theCaretStandsUnderTheFault(String text, int at, String problem) {
        assertThat(complaint(text, Dialect.CLASSIC))
                .contains(problem)
                .endsWith("\n" + text + "\n" + " ".repeat(at) + "^");
    }

    @Test
    void aLongExpressionIsShownOnlyAroundTheFault() {
        List<String> lines = complaint("a(1) + ".repeat(500) + "?" + " + a(1)".repeat(500), Dialect.CLASSIC)
                .lines()
                .toList();

        assertThat(lines.get(1)).hasSizeLessThan(120).startsWith("...").endsWith("...");
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('?'));
    }

    @Test
    void lengthAndNestingHaveLimits() {
        assertThat(complaint("(".repeat(100_000), Dialect.CURRENT)).contains("limit of 32 levels");
        assertThat(complaint("1+".repeat(600_000), Dialect.CURRENT)).contains("limit of 1,000,000 characters");
    }
}
