package mpi;

public final class Intracomm {

    public native void Allgatherv(
            Object send,
            int sendOffset,
            int sendCount,
            Datatype sendType,
            Object receive,
            int receiveOffset,
            int[] receiveCounts,
            int[] displacements,
            Datatype receiveType);
}
