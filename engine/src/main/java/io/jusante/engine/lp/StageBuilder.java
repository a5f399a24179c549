package io.jusante.engine.lp;

import io.jusante.engine.model.Entity;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A stage LP under construction: what each piece of equipment adds its columns, costs, power and water to. */
public final class StageBuilder {
    public final Study study;
    public final int position;
    public final Stage stage;
    public final Form form;
    public final StageConstraints constraints;
    public final StateLayout layout;
    public final Parameters parameters;
    public final LpBuilder lp;
    public final HardLimits hard;

    /** The incoming state, if linearized heads are to follow it. */
    public final double @Nullable [] headState;

    private final Map<CostCategory, Sum> costs = new HashMap<>();
    private final Map<Integer, Expression> outgoing = new TreeMap<>();
    private final Sum[][] power;
    private final Sum[][] water;
    private final Sum[][] riverInflow;

    public StageBuilder(Study study, int position, Form form, boolean elastic, double @Nullable [] headState) {
        this.headState = headState;
        this.study = study;
        this.position = position;
        this.form = form;
        constraints = StageConstraints.of(study.system(), position);
        stage = study.stage(position);
        layout = new StateLayout(study);
        parameters = new Parameters(study, position, layout.dimension());
        lp = new LpBuilder(form, !elastic);
        hard = new HardLimits(lp, elastic);
        power = emptySums(study.system().buses().size());
        water = emptySums(study.system().hydros().size());
        riverInflow = emptySums(study.system().hydros().size());
    }

    /** One result for each entity of a type, from the entity and its position. */
    public <E extends Entity, T> List<T> byEntity(Class<E> type, BiFunction<E, Integer, T> make) {
        List<E> entities = study.system().all(type);
        return each(entities.size(), index -> make.apply(entities.get(index), index));
    }

    /** One result for each block. */
    public <T> List<T> byBlock(IntFunction<T> make) {
        return each(stage.blockCount(), make);
    }

    public static <T> List<T> each(int count, IntFunction<T> make) {
        List<T> made = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            made.add(make.apply(index));
        }
        return List.copyOf(made);
    }

    /** A variable that costs so many $ a unit. */
    public Expression priced(Label label, Range bounds, CostCategory category, double dollars) {
        Expression variable = lp.variable(label, bounds);
        charge(category, dollars, variable);
        return variable;
    }

    /** A variable whose price is by the hour of its label's block, or of the stage. */
    public Expression hourly(Label label, Range bounds, CostCategory category, double price) {
        return priced(label, bounds, category, price * hours(label.block()));
    }

    public double hours(int block) {
        return block == Label.WHOLE_STAGE ? stage.hours() : stage.hours(block);
    }

    public void charge(CostCategory category, double dollars, Expression amount) {
        costs.computeIfAbsent(category, _ -> new Sum()).add(dollars, amount);
    }

    /** Net MW into a bus. */
    public Sum power(int bus, int block) {
        return power[bus][block];
    }

    /** Net m3/s into a reservoir. */
    public Sum water(int hydro, int block) {
        return water[hydro][block];
    }

    /** Sends water to a plant or, past absent ones, to the next down the river. */
    public void release(@Nullable Integer target, int block, Expression flow) {
        Integer receiver = study.system().receiver(target, position);
        if (receiver != null) {
            water(receiver, block).add(flow);
            riverInflow[receiver][block].add(flow);
        }
    }

    /** The m3/s that have been {@link #release released} to a plant so far. */
    public Expression riverInflow(int hydro, int block) {
        return riverInflow[hydro][block].toExpression();
    }

    public HydroStage hydroData(int hydro) {
        return study.system().hydros().get(hydro).stages().get(position);
    }

    /** Says what a state variable other than inflow memory is when the stage ends: a column, or no decision at all. */
    public void handOn(int state, Expression value) {
        if (value.asColumn() < 0 && value.hasColumns()) {
            throw new IllegalArgumentException("state " + state + " must be one unscaled column, or hold none");
        }
        outgoing.put(state, value);
    }

    /** Any state variable when the stage ends, once all equipment has been added. */
    public Expression outgoingValue(int state) {
        Expression handedOn = outgoing.get(state);
        if (handedOn != null) {
            return handedOn;
        }
        int slot = layout.memorySlot(state);
        int hydro = state - layout.memory(slot, 0);
        MemoryTransition transition = study.uncertainty().stages().get(position).transition();
        Sum memory = new Sum().add(transition.fromInflow()[slot], parameters.inflow(hydro));
        for (int source = 0; source < study.uncertainty().memorySlots(); source++) {
            memory.add(transition.fromMemory()[slot][source], parameters.incoming(layout.memory(source, hydro)));
        }
        return memory.toExpression();
    }

    public OutgoingState outgoing() {
        return OutgoingState.of(outgoing);
    }

    /** All that has been charged to a category, in $. */
    public Expression cost(CostCategory category) {
        return costs.getOrDefault(category, new Sum()).toExpression();
    }

    private Sum[][] emptySums(int entities) {
        Sum[][] sums = new Sum[entities][stage.blockCount()];
        for (Sum[] blocks : sums) {
            Arrays.setAll(blocks, _ -> new Sum());
        }
        return sums;
    }
}
