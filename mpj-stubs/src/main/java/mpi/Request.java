package mpi;

public final class Request {

    public native Status Wait();
}
