package io.jusante.io.constraints;

import io.jusante.engine.model.GenericConstraint;
import io.jusante.io.constraints.syntax.Sense;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a case's generic constraints, with their parameters and bounds. */
public final class GenericConstraints {
    static final String FILE = "constraints/generic_constraints.json";
    private static final int MOST_IDS_NAMED = 20;

    private record Definition(
            int id,
            String name,
            @Nullable Double penalty,
            JsonValue entry,
            @Nullable Rule rule) {}

    private record Rule(LinearForm form, @Nullable Sense sense) {}

    private final ConstraintContext context;
    private final TermBudget budget = new TermBudget();
    private final Expander expander;
    private final Map<Integer, Definition> definitions = new TreeMap<>();
    private boolean idsComplete;

    private GenericConstraints(CaseFiles files, ConstraintContext context) {
        this.context = context;
        this.expander =
                new Expander(context.dialect(), new Calls(context), NamedParameters.read(files, context), budget);
    }

    /** The constraints by ascending id. After an error, in these files or in those they rest on, rows are missing. */
    public static List<GenericConstraint> read(CaseFiles files, ConstraintContext context) {
        GenericConstraints reader = new GenericConstraints(files, context);
        reader.define(files.json(FILE), files.exists(FILE));
        BoundsTable bounds = new BoundsTable(
                files, context, id -> !reader.idsComplete || reader.definitions.containsKey(id), reader.budget);
        return reader.definitions.values().stream()
                .map(definition -> reader.expand(definition, bounds))
                .toList();
    }

    private void define(JsonValue root, boolean exists) {
        JsonValue list = root.get("constraints");
        List<JsonValue> entries = list.items();
        idsComplete = !exists || list.isSound();
        List<JsonValue> expressions = root.get("expressions").optionalItems();
        if (!expressions.isEmpty() && !context.dialect().isCurrent()) {
            root.get("expressions")
                    .error(KeyRules.REFUSED, "named expressions are allowed only in the current case format");
        }
        expander.define(expressions);
        entries.forEach(this::define);
        if (idsComplete && !context.readsPerBlock()) {
            checkSequence(list);
        }
    }

    private void define(JsonValue entry) {
        Optional<Integer> id = entry.get("id").required().optionalInteger();
        String name = entry.get("name").text();
        id.ifPresent(known -> entry.named("constraint " + known + (name.isEmpty() ? "" : " (" + name + ")")));
        entry.get("description").textOr("");
        Definition definition = new Definition(id.orElse(0), name, penalty(entry.get("slack")), entry, rule(entry));
        if (id.isEmpty()) {
            idsComplete = false;
        } else if (definitions.putIfAbsent(id.get(), definition) != null) {
            entry.error("repeated-id", "id " + id.get() + " is used by another constraint too");
            idsComplete = false;
        }
    }

    private static @Nullable Double penalty(JsonValue slack) {
        JsonValue basis = slack.get("penalty_basis");
        if (basis.isPresent()) {
            basis.error(
                    KeyRules.REFUSED, "penalty_basis is not supported", "remove it: penalties are per unit and hour");
        }
        if (slack.get("enabled").bool()) {
            return slack.get("penalty").number(Limit.POSITIVE);
        }
        slack.ignore("penalty");
        return null;
    }

    private @Nullable Rule rule(JsonValue entry) {
        JsonValue text = entry.get("expression");
        JsonValue senseKey = entry.get("sense");
        Expander.Expansion expansion = expander.expand(text).orElse(null);
        Sense sense = expansion == null ? null : expansion.sense();
        if (!context.dialect().isCurrent()) {
            sense = senseKey.choice(Sense.BY_SYMBOL);
        } else if (senseKey.isPresent()) {
            senseKey.error(
                    KeyRules.RETIRED,
                    "sense has been replaced by the columns bound_lower and bound_upper of " + BoundsTable.NAME);
        }
        if (expansion != null && expansion.sense() == null && hasLoneParameter(expansion.form())) {
            text.error(
                    "expression-syntax",
                    "a parameter stands alone, which it may only in an expression that holds a comparison",
                    "write @name * variable");
        }
        return expansion == null ? null : new Rule(expansion.form(), sense);
    }

    private static boolean hasLoneParameter(LinearForm form) {
        return form.constants().keySet().stream()
                .anyMatch(constant -> constant.parameter() != null && !constant.ofVariable());
    }

    private void checkSequence(JsonValue list) {
        List<Integer> ids = List.copyOf(definitions.keySet());
        List<String> strays = IntStream.range(0, ids.size())
                .filter(position -> ids.get(position) != position)
                .mapToObj(position -> ids.get(position).toString())
                .toList();
        if (!strays.isEmpty()) {
            list.error(
                    "id-sequence",
                    "ids must run 0, 1, 2, ... without gaps; out of sequence: " + Wording.list(strays, MOST_IDS_NAMED),
                    "renumber the constraints and their bounds, or pass --cobre-compat");
        }
    }

    private GenericConstraint expand(Definition definition, BoundsTable bounds) {
        if (idsComplete && bounds.surelyLacks(definition.id())) {
            definition
                    .entry()
                    .warning("unused-constraint", "has no row in " + BoundsTable.NAME + ", so it applies at no stage");
        }
        Rule rule = definition.rule();
        List<GenericConstraint.Row> rows = rule == null
                ? List.of()
                : new RowBuilder(context, definition.entry().get("expression"), rule.form(), rule.sense(), budget)
                        .rows(bounds.of(definition.id()));
        return new GenericConstraint(definition.id(), definition.name(), definition.penalty(), rows);
    }
}
