package io.jusante.io.constraints;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.GenericConstraint.Term;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.io.constraints.LinearForm.Constant;
import io.jusante.io.constraints.LinearForm.Operand;
import io.jusante.io.constraints.syntax.Sense;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Expands one constraint into a row, or a row per block, for each of its bounds. */
final class RowBuilder {
    /** Higher than for equipment, since a constraint may be in any unit. */
    private static final double NO_LIMIT = 1e20;

    private static final Comparator<Term> TERM_ORDER = Comparator.comparingInt(
                    (Term term) -> Kinds.QUANTITIES.indexOf(term.quantity()))
            .thenComparingInt(Term::entity)
            .thenComparingInt(Term::block)
            .thenComparing(Term::bus, Comparator.nullsFirst(Comparator.naturalOrder()));

    /** The blocks of a stage that a row covers: one, or with null all. */
    private record Scope(
            int position, Stage stage, @Nullable Integer block) {
        int firstBlock() {
            return block == null ? 0 : block;
        }

        int endBlock() {
            return block == null ? stage.blockCount() : block + 1;
        }

        /** Scopes with the same layout have the same terms, parameters aside. */
        List<Integer> layout() {
            return List.of(firstBlock(), endBlock(), StageVariables.isDivided(stage) ? stage.blockCount() : 0);
        }

        double times(double coefficient, @Nullable Parameter parameter) {
            return parameter == null ? coefficient : coefficient * parameter.value(position, stage, firstBlock());
        }
    }

    private final ConstraintContext context;
    private final JsonValue source;
    private final LinearForm form;
    private final @Nullable Sense sense;
    private final TermBudget budget;
    private final List<Parameter> parameters;
    private final boolean followsScope;
    private final int lastNamedBlock;
    private final StageVariables stageVariables;
    /** Without parameters, rows over the same blocks share their terms. */
    private final Map<List<Integer>, List<Term>> sharedTerms = new HashMap<>();

    /** The sense is the classic format's key or the current format's relation, which may be absent. */
    RowBuilder(ConstraintContext context, JsonValue source, LinearForm form, @Nullable Sense sense, TermBudget budget) {
        this.context = context;
        this.source = source;
        this.form = form;
        this.sense = sense;
        this.budget = budget;
        this.parameters = form.parameters();
        this.stageVariables = new StageVariables(context, source, form);
        this.followsScope = form.operands().keySet().stream().anyMatch(Operand::followsScope);
        this.lastNamedBlock =
                form.operands().keySet().stream().mapToInt(Operand::block).max().orElse(0);
    }

    /** The bounds come in order. The rows stop short at an error in the expression. */
    List<GenericConstraint.Row> rows(List<Bound> bounds) {
        warnOfTwoReadings(bounds);
        List<GenericConstraint.Row> rows = new ArrayList<>();
        for (Bound bound : bounds) {
            for (Scope scope : scopes(bound)) {
                if (!fits(scope)) {
                    return rows;
                }
                Optional<Range> range = range(bound, scope);
                if (range.isEmpty()) {
                    break;
                }
                rows.add(new GenericConstraint.Row(scope.position(), scope.block(), terms(scope), range.get()));
            }
        }
        rows.sort(Comparator.comparingInt(GenericConstraint.Row::stage)
                .thenComparingInt(row -> Objects.requireNonNullElse(row.block(), LinearForm.NO_BLOCK)));
        return rows;
    }

    private List<Scope> scopes(Bound bound) {
        Stage stage = context.stages().get(bound.stage());
        boolean sameInEveryBlock = context.dialect().isCurrent()
                && !followsScope
                && parameters.stream().noneMatch(parameter -> parameter.kind() == Parameter.Kind.PER_STAGE_BLOCK);
        if (bound.block() != null || !context.readsPerBlock() || sameInEveryBlock) {
            return List.of(new Scope(bound.stage(), stage, bound.block()));
        }
        return IntStream.range(0, stage.blockCount())
                .mapToObj(block -> new Scope(bound.stage(), stage, block))
                .toList();
    }

    private boolean fits(Scope scope) {
        if (lastNamedBlock >= scope.stage().blockCount()) {
            source.error(
                    "unknown-block",
                    "stage " + scope.stage().id() + " has no block " + lastNamedBlock
                            + ", but the constraint has a bound there",
                    "its block ids run from 0 to " + (scope.stage().blockCount() - 1));
        }
        stageVariables.check(scope.stage());
        boolean shared = sharedTerms.containsKey(scope.layout());
        long terms = shared ? form.constants().size() : (long) form.size() * (scope.endBlock() - scope.firstBlock());
        return source.isSound()
                && budget.spend(terms + 1, source)
                && parameters.stream().allMatch(it -> it.covers(scope.position(), scope.stage(), scope.firstBlock()));
    }

    private List<Term> terms(Scope scope) {
        return parameters.isEmpty() ? sharedTerms.computeIfAbsent(scope.layout(), _ -> addUp(scope)) : addUp(scope);
    }

    private List<Term> addUp(Scope scope) {
        Map<Term, Double> sums = new TreeMap<>(TERM_ORDER);
        form.operands().forEach((operand, factor) -> {
            double coefficient = scope.times(factor, operand.parameter());
            if (!operand.quantity().variesByBlock()) {
                sums.merge(stageVariables.term(operand, scope.stage()), coefficient, Double::sum);
                return;
            }
            int first = operand.followsScope() ? scope.firstBlock() : operand.block();
            int end = operand.followsScope() ? scope.endBlock() : operand.block() + 1;
            for (int block = first; block < end; block++) {
                sums.merge(
                        new Term(1, operand.quantity(), operand.entity(), block, operand.bus()),
                        coefficient,
                        Double::sum);
            }
        });
        List<Term> terms = new ArrayList<>();
        sums.forEach((unit, sum) -> {
            if (finite(sum) != 0) {
                terms.add(new Term(sum, unit.quantity(), unit.entity(), unit.block(), unit.bus()));
            }
        });
        return List.copyOf(terms);
    }

    private Optional<Range> range(Bound bound, Scope scope) {
        boolean relation = context.dialect().isCurrent() && sense != null;
        double offset = constant(scope, constant -> constant.ofVariable() || !relation);
        double rightSide = -constant(scope, constant -> !constant.ofVariable() && relation);
        double lower = side(bound.lower(), sense != null && sense.limitsBelow(), rightSide);
        double upper = side(bound.upper(), sense != null && sense.limitsAbove(), rightSide);
        if (Double.isNaN(lower) && Double.isNaN(upper)) {
            bound.source()
                    .error(
                            "missing-bound",
                            "needs bound_lower or bound_upper, since the expression holds no comparison");
            return Optional.empty();
        }
        if (lower > upper) {
            String problem = "the lower bound, " + Wording.number(lower) + ", is above the upper bound, "
                    + Wording.number(upper);
            bound.source()
                    .error(
                            "minimum-above-maximum",
                            problem + (relation ? ", with the expression's own constant added" : ""));
            return Optional.empty();
        }
        if (lower >= NO_LIMIT || upper <= -NO_LIMIT) {
            bound.source()
                    .error(
                            "unlimited-value",
                            "the bound stands for no limit, but is on the side that nothing can reach",
                            "write 1e20 for no upper bound, and -1e20 for no lower one");
            return Optional.empty();
        }
        return Optional.of(new Range(
                Double.isNaN(lower) ? Double.NEGATIVE_INFINITY : finite(lower - offset),
                Double.isNaN(upper) ? Double.POSITIVE_INFINITY : finite(upper - offset)));
    }

    /** NaN for an open side. */
    private double side(double cell, boolean targeted, double rightSide) {
        if (targeted) {
            return (Double.isNaN(cell) ? 0 : cell) + rightSide;
        }
        return context.dialect().isCurrent() ? cell : Double.NaN;
    }

    private double constant(Scope scope, Predicate<Constant> counts) {
        double sum = 0;
        for (Map.Entry<Constant, Double> entry : form.constants().entrySet()) {
            if (counts.test(entry.getKey()) && exists(entry.getKey(), scope)) {
                sum += scope.times(entry.getValue(), entry.getKey().parameter());
            }
        }
        return finite(sum);
    }

    /** An absent plant has no useful volume. That of a filling one is negative until its dead volume is full. */
    private boolean exists(Constant constant, Scope scope) {
        Integer hydro = constant.hydro();
        return hydro == null
                || !context.registries().hydroFacts().get(hydro).absentStages().contains(scope.position());
    }

    private double finite(double value) {
        if (!Double.isFinite(value) && source.isSound()) {
            source.error("infinite-value", "its numbers add or multiply up to infinity");
        }
        return value;
    }

    private void warnOfTwoReadings(List<Bound> bounds) {
        bounds.stream()
                .filter(bound -> followsScope && !context.readsPerBlock() && bound.block() == null)
                .map(bound -> context.stages().get(bound.stage()))
                .filter(stage -> stage.blockCount() > 1)
                .findFirst()
                .ifPresent(stage -> source.warning(
                        "block-reading",
                        "a bound without a block (first at stage " + stage.id() + ") limits the sum over all blocks"
                                + " of the variables that name none; Cobre 0.5.1 limits each block separately",
                        "to limit each block, give one bounds row per block or pass --cobre-compat"));
    }
}
