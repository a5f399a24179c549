package io.jusante.comm.mpj;

import java.util.List;

/** The little that is needed of MPJ Express. Public, because its implementation may come from another class loader. */
public interface Device {

    /** Blocks until the ranks are connected. The arguments are those that mpjrun puts before a program's own. */
    void connect(List<String> arguments);

    /** Sends this rank's bytes from an offset, and receives {@code counts[r]} bytes of rank r at {@code places[r]}. */
    void allGather(byte[] mine, int offset, int count, byte[] received, int[] counts, int[] places);
}
