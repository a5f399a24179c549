package io.jusante.io.constraints;

import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.io.constraints.syntax.Expression;
import io.jusante.io.constraints.syntax.Expression.Call;
import io.jusante.io.constraints.syntax.Expression.Reference;
import io.jusante.io.constraints.syntax.Expression.Summand;
import io.jusante.io.constraints.syntax.ExpressionFault;
import io.jusante.io.constraints.syntax.ExpressionParser;
import io.jusante.io.constraints.syntax.Sense;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Multiplies expressions out. Each named expression is expanded once, however often it is used. */
final class Expander {
    static final Key<String> EXPRESSION =
            required("expression", TEXT, "Such as 2 * thermal_generation(5) - hydro_generation(3, 0).");
    static final Key<String> DESCRIPTION = optional("description", TEXT, "A note for readers.");
    static final Key<List<JsonValue>> NAMED = optional(
                    "expressions", entries(NamedParameters.NAME, EXPRESSION, DESCRIPTION), "Named expressions.")
            .only(Dialect.CURRENT);

    /** Each suggestion goes through every known name. */
    private static final int MOST_SUGGESTIONS = 20;

    /** The form is the left side less the right. The depth is that of the named expressions within. */
    record Expansion(LinearForm form, @Nullable Sense sense, int depth) {}

    private final Dialect dialect;
    private final Calls calls;
    private final NamedParameters parameters;
    private final TermBudget budget;
    private final Map<String, JsonValue> named = new TreeMap<>();
    private final Map<String, Optional<Expansion>> expanded = new HashMap<>();
    private final List<String> inProgress = new ArrayList<>();
    private int unknownNames;

    Expander(Dialect dialect, Calls calls, NamedParameters parameters, TermBudget budget) {
        this.dialect = dialect;
        this.calls = calls;
        this.parameters = parameters;
        this.budget = budget;
    }

    /** Takes in the named expressions, and checks them whether they are used or not. */
    void define(List<JsonValue> entries) {
        for (JsonValue entry : entries) {
            String name = entry.read(NamedParameters.NAME);
            entry.check(DESCRIPTION);
            JsonValue text = entry.get(EXPRESSION);
            if (entry.get(NamedParameters.NAME).isSound()) {
                entry.named("expression " + Wording.quoted(name));
                if (named.put(name, text) != null || parameters.byName().containsKey(name)) {
                    entry.error("repeated-name", "another expression or a parameter has this name too");
                }
            }
        }
        named.forEach(this::expandNamed);
    }

    /** Empty if the expression, or anything that it uses, has errors. */
    Optional<Expansion> expand(JsonValue source) {
        String text = EXPRESSION.valueOf(source);
        if (!source.isSound()) {
            return Optional.empty();
        }
        try {
            Expression expression = ExpressionParser.parse(text, dialect);
            Sum sum = new Sum(source);
            sum.add(expression.left(), 1);
            sum.add(expression.right(), -1);
            return sum.whole ? Optional.of(new Expansion(sum.form, expression.sense(), sum.depth)) : Optional.empty();
        } catch (ExpressionFault fault) {
            fault.report(source);
            return Optional.empty();
        }
    }

    private Optional<Expansion> expandNamed(String name, JsonValue source) {
        Optional<Expansion> expansion = expanded.get(name);
        if (expansion == null) {
            inProgress.add(name);
            expansion = expand(source);
            inProgress.removeLast();
            if (expansion.isPresent() && expansion.get().sense() != null) {
                source.error("expression-syntax", "a named expression cannot hold a comparison");
                expansion = Optional.empty();
            }
            expanded.put(name, expansion);
        }
        return expansion;
    }

    private @Nullable String suggestion(String name) {
        if (++unknownNames > MOST_SUGGESTIONS) {
            return null;
        }
        return Wording.suggestion(
                name,
                Stream.concat(parameters.byName().keySet().stream(), named.keySet().stream())
                        .toList());
    }

    private static ExpressionFault tooDeep(Reference reference) {
        String problem = "named expressions nest deeper than the limit of " + ExpressionParser.DEEPEST_NESTING;
        return new ExpressionFault("too-large", reference.at(), problem, null);
    }

    /** The running total of one expression. */
    private final class Sum {
        private final JsonValue source;
        private final LinearForm form = new LinearForm();
        private boolean whole = true;
        private int depth;

        Sum(JsonValue source) {
            this.source = source;
        }

        void add(List<Summand> summands, double scale) {
            for (Summand summand : summands) {
                double coefficient = scale * summand.coefficient();
                try {
                    switch (summand.factor()) {
                        case Expression.One _ -> form.add(new LinearForm.Constant(null, null), coefficient);
                        case Expression.Group group -> add(group.summands(), coefficient);
                        case Reference reference -> addReference(reference, coefficient);
                        case Call call -> addCall(call, coefficient);
                    }
                } catch (ExpressionFault fault) {
                    fault.report(source);
                    whole = false;
                }
            }
        }

        private void addCall(Call call, double coefficient) throws ExpressionFault {
            Reference reference = call.parameter();
            Parameter parameter = reference == null ? null : parameter(reference);
            Calls.Target target = calls.resolve(call, source.place()).orElse(null);
            whole &= target != null && budget.spend(1, source);
            if (target != null) {
                form.add(
                        new LinearForm.Operand(
                                target.quantity(), target.entity(), target.block(), target.bus(), parameter),
                        coefficient * target.sign());
                if (target.offset() != 0) {
                    form.add(new LinearForm.Constant(parameter, target.entity()), coefficient * target.offset());
                }
            }
        }

        private void addReference(Reference reference, double coefficient) throws ExpressionFault {
            String name = reference.name();
            JsonValue definition = named.get(name);
            if (definition == null) {
                form.add(new LinearForm.Constant(parameter(reference), null), coefficient);
                return;
            }
            if (inProgress.contains(name)) {
                String cycle = String.join(" -> @", inProgress.subList(inProgress.indexOf(name), inProgress.size()));
                String problem = "expressions refer to each other in a cycle: @" + cycle + " -> @" + name;
                throw new ExpressionFault("expression-cycle", reference.at(), problem, null);
            }
            if (inProgress.size() > ExpressionParser.DEEPEST_NESTING) {
                throw tooDeep(reference);
            }
            Expansion inner = expandNamed(name, definition).orElse(null);
            if (inner == null || !budget.spend(inner.form().size(), source)) {
                whole = false;
            } else if (inner.depth() == ExpressionParser.DEEPEST_NESTING) {
                throw tooDeep(reference);
            } else {
                depth = Math.max(depth, inner.depth() + 1);
                form.add(inner.form(), coefficient);
            }
        }

        /** Null if the parameters have errors of their own that hide this one. */
        private @Nullable Parameter parameter(Reference reference) throws ExpressionFault {
            String name = reference.name();
            Parameter parameter = parameters.byName().get(name);
            if (parameter == null && named.containsKey(name)) {
                String problem = "@" + name + " is an expression, and only a parameter can multiply a variable";
                throw new ExpressionFault("expression-syntax", reference.at(), problem, null);
            }
            if (parameter == null && parameters.complete()) {

                String problem = "no parameter or expression is called " + Wording.quoted(name);
                throw new ExpressionFault("unknown-name", reference.at(), problem, suggestion(name));
            }
            whole &= parameter != null && parameter.isSound();
            return parameter;
        }
    }
}
