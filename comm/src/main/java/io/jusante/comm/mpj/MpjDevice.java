package io.jusante.comm.mpj;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import mpi.MPI;

/** The only class that links against MPJ Express; {@link Installation} loads it. */
public final class MpjDevice implements Device {

    @Override
    public void connect(List<String> arguments) {
        if (System.getenv("MPJ_HOME") != null) {
            MPI.Init(arguments.toArray(String[]::new));
            return;
        }
        // Without MPJ_HOME, Init prints a stack trace about its logging settings, and then works.
        PrintStream err = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            MPI.Init(arguments.toArray(String[]::new));
        } finally {
            System.setErr(err);
        }
    }

    @Override
    public void allGather(byte[] mine, int offset, int count, byte[] received, int[] counts, int[] places) {
        MPI.COMM_WORLD.Allgatherv(mine, offset, count, MPI.BYTE, received, 0, counts, places, MPI.BYTE);
    }
}
