package io.jusante.engine.equipment;

import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.model.Stage;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that the rest of the program knows of a kind of equipment, besides the {@link Entity#states} of its records.
 * Kinds hold no data of a case, and any thread may use them.
 *
 * @param <E> the record of one entity
 * @param <T> the terms that one entity has in a stage's LP
 */
public abstract class EquipmentKind<E extends Entity, T> {
    /**
     * The value of a quantity in one block, or 0 where the entity is out of service.
     *
     * @param atBus null unless an entity may have a part of the quantity at each of several buses
     */
    public record Variable<T>(
            Quantity quantity,
            BiFunction<T, Integer, Expression> inBlock,
            @Nullable BusPart<T> atBus) {
        public Variable(Quantity quantity, BiFunction<T, Integer, Expression> inBlock) {
            this(quantity, inBlock, null);
        }

        public Expression value(T terms, GenericConstraint.Term term) {
            Integer bus = term.bus();
            return bus == null || atBus == null
                    ? inBlock.apply(terms, term.block())
                    : atBus.of(terms, term.block(), bus);
        }
    }

    /** The part of a quantity that belongs to one bus. */
    public interface BusPart<T> {
        Expression of(T terms, int block, int bus);
    }

    /** A number behind an entity's rows that stands in no bound, such as "it starts with", 12 and "hm3". */
    public record Given(String phrase, Expression value, String unit) {}

    /** A way that water can take between two reservoirs, and the power that it draws. */
    public record Transfer(int sourceHydro, int destinationHydro, double mwPerM3s) {}

    /**
     * The most that a stage can charge for one unit more or less.
     *
     * @param perMwh of energy at any bus
     * @param perUnitHeld of a quantity of generic constraints, throughout the stage
     */
    public record Margins(int position, Stage stage, double perMwh, double perUnitHeld) {}

    private final Class<E> type;
    private final Names names;
    private final ResultTable table;

    protected EquipmentKind(Class<E> type, Names names, ResultTable table) {
        this.type = type;
        this.names = names;
        this.table = table;
    }

    public final Class<E> type() {
        return type;
    }

    public final Names names() {
        return names;
    }

    /** Starts with the columns of stage, block and id. */
    public final ResultTable table() {
        return table;
    }

    /** By record or enum, the names under which its components or constants are hashed, in the order of the source. */
    public abstract Map<Class<?>, String> storedNames();

    /** Adds the columns, rows, costs, power and water of every entity, and gives their terms by position. */
    public abstract List<T> addTo(StageBuilder builder);

    /** What generic constraints can refer to. */
    public abstract List<Variable<T>> variables();

    /** The categories that it charges, other than the standard ones. */
    public List<CostCategory> ownCosts() {
        return List.of();
    }

    public List<HardLimit.Kind> hardLimits() {
        return List.of();
    }

    /** For the diagnosis of a stage without a solution. */
    public List<Given> givens(T terms) {
        return List.of();
    }

    /** In $/MWh, any price of its own that could exceed those of deficit and excess, and so make water dearer. */
    public double dearestMwh(E entity, int stage) {
        return 0;
    }

    public List<Transfer> transfers(E entity) {
        return List.of();
    }

    /**
     * In $ per unit, a slope that the cost from this stage on never exceeds in one of the entity's states.
     *
     * @param later the same for each of its states as they leave the stage, discounted
     */
    public double steepestSlope(E entity, int state, Margins margins, IntToDoubleFunction later) {
        throw new IllegalStateException("a " + names().noun() + " has a state, so its kind must bound the slope");
    }

    public abstract void write(SolvedStage solved, List<T> terms, Rows rows);

    /** Fills any tables that it has besides its {@link #table}. Each must be listed in {@code ScenarioTables}. */
    public void writeDetails(SolvedStage solved, List<T> terms, Function<ResultTable, Rows> tables) {}

    /** What the report shows of it, by bus. */
    public List<Series> series() {
        return List.of();
    }

    /** Its limits in the dictionary of bounds. */
    public List<Bound<E>> bounds() {
        return List.of();
    }

    /** Its entries in {@code codes.json}: the meaning of each code, from 0. */
    public Map<String, List<String>> codes() {
        return Map.of();
    }
}
