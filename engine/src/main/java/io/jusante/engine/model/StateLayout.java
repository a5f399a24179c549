package io.jusante.engine.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Where each state variable sits in a state vector: storages, inflow lags (all first lags, then all second ones, and
 * so on), the states that entities declare, such as water in transit and GNL commitments, and period sums.
 */
public final class StateLayout {
    /** A declared state, with its index in the vector and its number among its owner's. */
    public record Slot(int index, Entity owner, int number, EntityState state) {}

    private final Study study;
    private final int hydros;
    private final int lags;
    private final List<Slot> declared = new ArrayList<>();
    private final IdentityHashMap<Entity, Integer> firstDeclared = new IdentityHashMap<>();
    private final int firstPeriodSum;

    public StateLayout(Study study) {
        this.study = study;
        hydros = study.system().hydros().size();
        lags = study.uncertainty().lags();
        int next = hydros * (1 + lags);
        for (List<Entity> entities : study.system().byType().values()) {
            for (int position = 0; position < entities.size(); position++) {
                Entity owner = entities.get(position);
                List<EntityState> states = owner.states(study.initial(), position);
                for (int number = 0; number < states.size(); number++) {
                    firstDeclared.putIfAbsent(owner, next);
                    declared.add(new Slot(next++, owner, number, states.get(number)));
                }
            }
        }
        firstPeriodSum = next;
    }

    public int dimension() {
        return firstPeriodSum + hydros * study.uncertainty().periodSums();
    }

    public int storage(int hydro) {
        return hydro;
    }

    /** A slot of a hydro's inflow memory; see {@link Uncertainty}. Within a slot, hydros are consecutive. */
    public int memory(int slot, int hydro) {
        int first = slot < lags ? hydros * (1 + slot) : firstPeriodSum + hydros * (slot - lags);
        return first + hydro;
    }

    /** The water that reaches a hydro so many stages on, from 1. */
    public int inTransit(int hydro, int lag) {
        return index(study.system().hydros().get(hydro), lag - 1);
    }

    /** The states that are hm3 of water, in store or in transit. */
    public BitSet water() {
        BitSet water = new BitSet();
        water.set(0, hydros);
        declared.stream().filter(slot -> slot.owner instanceof Hydro).forEach(slot -> water.set(slot.index));
        return water;
    }

    public boolean isMemory(int state) {
        return state >= hydros && (state < hydros * (1 + lags) || state >= firstPeriodSum);
    }

    /** The slot of a state variable that is inflow memory. */
    public int memorySlot(int state) {
        return state < firstPeriodSum ? state / hydros - 1 : lags + (state - firstPeriodSum) / hydros;
    }

    /** The states that entities declare, in order. */
    public List<Slot> declared() {
        return Collections.unmodifiableList(declared);
    }

    /** Where one of an entity's {@link Entity#states} sits. */
    public int index(Entity owner, int number) {
        return Objects.requireNonNull(firstDeclared.get(owner)) + number;
    }

    public double[] initialState() {
        double[] state = new double[dimension()];
        for (int hydro = 0; hydro < hydros; hydro++) {
            state[storage(hydro)] = study.initial().storageHm3().get(hydro);
            for (int slot = 0; slot < study.uncertainty().memorySlots(); slot++) {
                state[memory(slot, hydro)] = study.uncertainty().initialMemory()[slot][hydro];
            }
        }
        declared.forEach(slot -> state[slot.index] = slot.state.initial());
        return state;
    }
}
