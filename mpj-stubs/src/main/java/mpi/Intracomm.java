package mpi;

public final class Intracomm {

    public native Request Isend(Object buffer, int offset, int count, Datatype type, int destination, int tag);

    public native Status Recv(Object buffer, int offset, int count, Datatype type, int source, int tag);
}
