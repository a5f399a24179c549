package mpi;

public final class MPI {
    // Not constants in the real library either.
    public static Intracomm COMM_WORLD = new Intracomm();
    public static Datatype BYTE = new Datatype();

    private MPI() {}

    public static native String[] Init(String[] arguments);
}
