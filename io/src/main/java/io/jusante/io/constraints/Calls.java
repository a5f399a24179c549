package io.jusante.io.constraints;

import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.equipment.line.LineKind;
import io.jusante.engine.equipment.thermal.ThermalKind;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Quantity;
import io.jusante.io.constraints.syntax.Expression.Argument;
import io.jusante.io.constraints.syntax.Expression.Call;
import io.jusante.io.constraints.syntax.ExpressionFault;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registries;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the quantity, entity and block that a variable in an expression names. */
final class Calls {
    private static final Set<String> LINE_ENDS = Set.of("source_bus", "target_bus");
    private static final Map<Quantity, Set<String>> KEYWORDS = Map.of(
            HydroKind.TURBINED, Set.of("bus"), HydroKind.GENERATION, Set.of("bus"), LineKind.EXCHANGE, LINE_ENDS);

    /** The variable's value is {@code sign * quantity + offset}. */
    record Target(
            Quantity quantity,
            int entity,
            int block,
            @Nullable Integer bus,
            double sign,
            double offset) {}

    private final Dialect dialect;
    private final Registries registries;
    private final Map<Registries.LineEnds, List<Integer>> linesByEnds = new HashMap<>();

    Calls(ConstraintContext context) {
        this.dialect = context.dialect();
        this.registries = context.registries();
        for (int line = 0; line < registries.lineEnds().size(); line++) {
            linesByEnds
                    .computeIfAbsent(registries.lineEnds().get(line), _ -> new ArrayList<>())
                    .add(line);
        }
    }

    /** Empty if an entity is unknown, which has then been reported. */
    Optional<Target> resolve(Call call, Place expression) throws ExpressionFault {
        Variable variable = variable(call);
        Map<String, Argument> named = keywords(call, variable.quantity());
        List<Argument> plain = call.arguments().stream()
                .filter(argument -> argument.keyword().isEmpty())
                .toList();
        boolean byEnds = named.keySet().equals(LINE_ENDS);
        if (byEnds
                ? !plain.isEmpty()
                : plain.isEmpty() || plain.size() > 2 || !Collections.disjoint(named.keySet(), LINE_ENDS)) {
            String usage = byEnds ? "an id or two buses, not both" : "an id and at most one block";
            throw new ExpressionFault("bad-argument", call.at(), call.name() + " takes " + usage, null);
        }
        Place place = expression.at(call.name());
        if (byEnds) {
            return lineBetween(call, named, place);
        }
        int block = plain.size() == 2 ? block(call, variable.quantity(), plain.getLast()) : LinearForm.NO_BLOCK;
        int entity = registries
                .of(variable.quantity().owner())
                .resolve(plain.getFirst().value(), () -> place);
        if (entity == Registry.UNKNOWN) {
            return Optional.empty();
        }
        if (variable.quantity().owner() == Hydro.class) {
            checkHydro(call, variable.quantity(), entity);
        }
        if (variable.quantity().equals(ThermalKind.ORDER)
                && !registries.anticipatedThermals().contains(entity)) {
            throw new ExpressionFault(
                    "not-anticipated",
                    call.at(),
                    call.name() + " needs a plant that is ordered ahead, and "
                            + registries.of(EntityKind.THERMAL).describe(entity) + " is not",
                    "use thermal_generation, or give the plant an \"anticipated_config\" in "
                            + EntityKind.THERMAL.file());
        }
        Argument namedBus = named.get("bus");
        Integer bus = namedBus == null ? null : cell(entity, namedBus);
        double offset = variable.aboveMinimumStorage()
                ? -registries.hydroFacts().get(entity).minStorageHm3()
                : 0;
        return Optional.of(new Target(variable.quantity(), entity, block, bus, 1, offset));
    }

    private Variable variable(Call call) throws ExpressionFault {
        String name = call.name().toLowerCase(Locale.ROOT);
        Variable variable = Variable.byName(dialect).get(name);
        if (variable != null) {
            return variable;
        }
        String remedy = Variable.byName(Dialect.CURRENT).containsKey(name)
                ? "it exists only in the current case format"
                : Wording.suggestion(name, Variable.byName(dialect).keySet());
        throw new ExpressionFault("unknown-variable", call.at(), "unknown variable " + Wording.quoted(name), remedy);
    }

    private static Map<String, Argument> keywords(Call call, Quantity quantity) throws ExpressionFault {
        Set<String> allowed = KEYWORDS.getOrDefault(quantity, Set.of());
        Map<String, Argument> named = new HashMap<>();
        for (Argument argument : call.arguments()) {
            String keyword = argument.keyword().toLowerCase(Locale.ROOT);
            if (keyword.isEmpty() && !named.isEmpty()) {
                throw badArgument(argument, "a plain argument cannot follow a named one");
            }
            if (!keyword.isEmpty() && !allowed.contains(keyword)) {
                throw badArgument(argument, call.name() + " has no argument " + Wording.quoted(keyword));
            }
            if (!keyword.isEmpty() && named.put(keyword, argument) != null) {
                throw badArgument(argument, keyword + " is given twice");
            }
        }
        return named;
    }

    private int block(Call call, Quantity quantity, Argument block) throws ExpressionFault {
        if (!quantity.variesByBlock() && !(StageVariables.takesBlock(quantity) && dialect.isCurrent())) {
            throw badArgument(block, call.name() + " has one value per stage and takes no block");
        }
        if (block.value() < 0) {
            throw new ExpressionFault("unknown-block", block.at(), "there is no block " + block.value(), null);
        }
        return block.value();
    }

    private void checkHydro(Call call, Quantity quantity, int hydro) throws ExpressionFault {
        Registries.HydroFacts facts = registries.hydroFacts().get(hydro);
        String plant = registries.hydros().describe(hydro);
        if (quantity.equals(HydroKind.DIVERSION) && !facts.hasDiversion()) {
            throw new ExpressionFault(
                    "missing-diversion-channel",
                    call.at(),
                    "hydro_diversion needs a diversion channel, and " + plant + " has none",
                    "remove the term, or give the plant a \"diversion\" in " + EntityKind.HYDRO.file());
        }
    }

    /** The position of the bus, or null if the plant has no other. */
    private @Nullable Integer cell(int hydro, Argument named) throws ExpressionFault {
        List<Integer> buses = registries.hydroFacts().get(hydro).buses();
        if (buses.contains(Registry.UNKNOWN)) {
            return null;
        }
        for (Integer bus : buses) {
            if (registries.buses().id(bus) == named.value()) {
                return buses.size() > 1 ? bus : null;
            }
        }
        String actual = buses.stream().map(registries.buses()::describe).collect(Collectors.joining(" and "));
        throw badArgument(
                named, registries.hydros().describe(hydro) + " is at " + actual + ", not at bus " + named.value());
    }

    private Optional<Target> lineBetween(Call call, Map<String, Argument> ends, Place place) throws ExpressionFault {
        int sourceId = Objects.requireNonNull(ends.get("source_bus")).value();
        int targetId = Objects.requireNonNull(ends.get("target_bus")).value();
        int source = registries.buses().resolve(sourceId, () -> place);
        int target = registries.buses().resolve(targetId, () -> place);
        if (source == Registry.UNKNOWN
                || target == Registry.UNKNOWN
                || !registries.of(EntityKind.LINE).isComplete()) {
            return Optional.empty();
        }
        List<Integer> along = linesByEnds.getOrDefault(new Registries.LineEnds(source, target), List.of());
        List<Integer> against = linesByEnds.getOrDefault(new Registries.LineEnds(target, source), List.of());
        int count = along.size() + against.size();
        if (count != 1) {
            throw new ExpressionFault(
                    "no-single-line",
                    call.at(),
                    count + " lines join buses " + sourceId + " and " + targetId
                            + ", but line_exchange needs exactly one",
                    "name lines by their ids");
        }
        int line = along.isEmpty() ? against.getFirst() : along.getFirst();
        return Optional.of(new Target(LineKind.EXCHANGE, line, LinearForm.NO_BLOCK, null, along.isEmpty() ? -1 : 1, 0));
    }

    private static ExpressionFault badArgument(Argument argument, String problem) {
        return new ExpressionFault("bad-argument", argument.at(), problem, null);
    }
}
