package io.jusante.engine.training;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.WireReader;
import io.jusante.engine.parallel.WireWriter;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Sends of each visit of a path only what the visit before does not tell. Most of a state is inflow lags, which have
 * merely grown a stage older, and most of a basis stays as it was.
 *
 * @param lagStride how far a value moves in the state when it becomes the next lag
 */
record VisitsCodec(Graph graph, int lagStride) implements Codec<List<Visit>> {
    private static final Basis NO_BASIS = new Basis(new byte[0], new byte[0], new int[0]);

    @Override
    public void write(WireWriter wire, List<Visit> visits) {
        wire.putInt(visits.size());
        Visit before = blank();
        for (Visit visit : visits) {
            wire.putInt(visit.node().id()).putInt(visit.path()).putInt(visit.opening());
            writeState(wire, visit.outgoing(), before.outgoing());
            writeStatuses(wire, visit.basis().columns(), before.basis().columns());
            writeStatuses(wire, visit.basis().rows(), before.basis().rows());
            wire.putInts(visit.basis().cutSlots());
            before = visit;
        }
    }

    @Override
    public List<Visit> read(WireReader wire) {
        List<Visit> visits = new ArrayList<>();
        Visit before = blank();
        for (int left = wire.getInt(); left > 0; left--) {
            Node node = graph.node(wire.getInt());
            int path = wire.getInt();
            int opening = wire.getInt();
            double[] state = readState(wire, before.outgoing());
            byte[] columns = readStatuses(wire, before.basis().columns());
            byte[] rows = readStatuses(wire, before.basis().rows());
            before = new Visit(node, path, opening, state, new Basis(columns, rows, wire.getInts()));
            visits.add(before);
        }
        return visits;
    }

    private Visit blank() {
        return new Visit(graph.root(), 0, 0, new double[0], NO_BASIS);
    }

    private void writeState(WireWriter wire, double[] state, double[] before) {
        double[] expected = aged(before, state.length);
        BitSet changed = new BitSet(state.length);
        for (int index = 0; index < state.length; index++) {
            if (Double.doubleToRawLongBits(state[index]) != Double.doubleToRawLongBits(expected[index])) {
                changed.set(index);
            }
        }
        wire.putInt(state.length).putBytes(changed.toByteArray());
        changed.stream().forEach(index -> wire.putDouble(state[index]));
    }

    private double[] readState(WireReader wire, double[] before) {
        double[] state = aged(before, wire.getInt());
        BitSet.valueOf(wire.getBytes()).stream().forEach(index -> state[index] = wire.getDouble());
        return state;
    }

    private double[] aged(double[] before, int length) {
        double[] state = new double[length];
        if (before.length == length && lagStride < length) {
            System.arraycopy(before, 0, state, lagStride, length - lagStride);
        }
        return state;
    }

    private static void writeStatuses(WireWriter wire, byte[] statuses, byte[] before) {
        byte[] expected = Arrays.copyOf(before, statuses.length);
        BitSet changed = new BitSet(statuses.length);
        for (int index = 0; index < statuses.length; index++) {
            if (statuses[index] != expected[index]) {
                changed.set(index);
            }
        }
        wire.putInt(statuses.length).putBytes(changed.toByteArray());
        changed.stream().forEach(index -> wire.putByte(statuses[index]));
    }

    private static byte[] readStatuses(WireReader wire, byte[] before) {
        byte[] statuses = Arrays.copyOf(before, wire.getInt());
        BitSet.valueOf(wire.getBytes()).stream().forEach(index -> statuses[index] = wire.getByte());
        return statuses;
    }
}
