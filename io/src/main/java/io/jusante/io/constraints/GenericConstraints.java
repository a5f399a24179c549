package io.jusante.io.constraints;

import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.NO_ENTRIES;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.GenericConstraint;
import io.jusante.io.constraints.syntax.Sense;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a case's generic constraints, with their parameters and bounds. */
public final class GenericConstraints {
    private static final Key<Integer> ID = required("id", INTEGER, "Unique within this list.");
    private static final Key<String> NAME = required("name", TEXT, "The name shown in results.");
    private static final Key<Sense> SENSE = required(
                    "sense", oneOf(Sense.BY_SYMBOL), "How the expression compares with its bound.")
            .only(Dialect.CLASSIC);
    private static final Key<Boolean> SOFT = required("enabled", BOOLEAN, "False makes the rule hard.");
    private static final Key<?> PENALTY =
            optional("penalty", NUMBER.in("$ per unit of violation and hour"), "Positive and required when enabled.");
    private static final Key<?> BASIS = optional("penalty_basis", oneOf(), "Not supported.");
    private static final Key<?> SLACK =
            required("slack", object(SOFT, PENALTY, BASIS), "Whether the rule may be broken, at a price.");
    private static final Key<?> CONSTRAINTS = required(
            "constraints",
            entries(ID, NAME, Expander.DESCRIPTION, Expander.EXPRESSION, SENSE, SLACK),
            "Each applies where generic_constraint_bounds has a row.");
    private static final Key<?> NONE_NAMED = optional(
                    Expander.NAMED.name(), NO_ENTRIES, "Only the current format has any.")
            .only(Dialect.CLASSIC);
    static final JsonFile FILE =
            JsonFile.of("constraints/generic_constraints.json", CONSTRAINTS, Expander.NAMED, NONE_NAMED);

    /** Every JSON file that is read here. */
    public static final List<JsonFile> FILES = List.of(FILE, NamedParameters.FILE, NamedParameters.OLD_FILE);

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
        reader.define(files.json(FILE), files.exists(FILE.name()));
        BoundsTable bounds = new BoundsTable(
                files, context, id -> !reader.idsComplete || reader.definitions.containsKey(id), reader.budget);
        return reader.definitions.values().stream()
                .map(definition -> reader.expand(definition, bounds))
                .toList();
    }

    private void define(JsonValue root, boolean exists) {
        JsonValue list = root.get(CONSTRAINTS);
        List<JsonValue> entries = list.items();
        idsComplete = !exists || list.isSound();
        List<JsonValue> expressions = root.items(Expander.NAMED);
        if (!expressions.isEmpty() && !context.dialect().isCurrent()) {
            root.get(Expander.NAMED)
                    .error(KeyRules.REFUSED, "named expressions are allowed only in the current case format");
        }
        expander.define(expressions);
        entries.forEach(this::define);
        if (idsComplete && !context.readsPerBlock()) {
            checkSequence(list);
        }
    }

    private void define(JsonValue entry) {
        Optional<Integer> id = entry.find(ID);
        String name = entry.read(NAME);
        id.ifPresent(known -> entry.named("constraint " + known + (name.isEmpty() ? "" : " (" + name + ")")));
        entry.find(Expander.DESCRIPTION);
        Definition definition = new Definition(id.orElse(0), name, penalty(entry.get(SLACK)), entry, rule(entry));
        if (id.isEmpty()) {
            idsComplete = false;
        } else if (definitions.putIfAbsent(id.get(), definition) != null) {
            entry.error("repeated-id", "id " + id.get() + " is used by another constraint too");
            idsComplete = false;
        }
    }

    private static @Nullable Double penalty(JsonValue slack) {
        JsonValue basis = slack.get(BASIS);
        if (basis.isPresent()) {
            basis.error(
                    KeyRules.REFUSED, "penalty_basis is not supported", "remove it: penalties are per unit and hour");
        }
        JsonValue penalty = slack.get(PENALTY);
        return slack.read(SOFT) ? penalty.as(POSITIVE) : null;
    }

    private @Nullable Rule rule(JsonValue entry) {
        JsonValue text = entry.get(Expander.EXPRESSION);
        JsonValue senseKey = entry.get(SENSE);
        Expander.Expansion expansion = expander.expand(text).orElse(null);
        Sense sense = expansion == null ? null : expansion.sense();
        if (!context.dialect().isCurrent()) {
            sense = entry.read(SENSE);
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
                : new RowBuilder(
                                context, definition.entry().get(Expander.EXPRESSION), rule.form(), rule.sense(), budget)
                        .rows(bounds.of(definition.id()));
        return new GenericConstraint(definition.id(), definition.name(), definition.penalty(), rows);
    }
}
