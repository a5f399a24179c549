package io.jusante.comm.mpj;

import io.jusante.comm.net.Mesh;
import java.io.IOException;
import java.util.List;
import mpi.MPI;
import mpi.Request;

/** The only class that links against MPJ Express; {@link Installation} loads it. */
public final class MpjDevice implements Device {

    @Override
    public void start(Mesh mesh) throws IOException {
        NioDeviceStartup.start(MPI.class.getClassLoader(), mesh);
    }

    @Override
    public void startMulticore(List<String> arguments) {
        MPI.Init(arguments.toArray(String[]::new));
    }

    @Override
    public Sending send(byte[] bytes, int offset, int count, int destination, int tag) {
        Request request = MPI.COMM_WORLD.Isend(bytes, offset, count, MPI.BYTE, destination, tag);
        return request::Wait;
    }

    @Override
    public void receive(byte[] bytes, int offset, int most, int source, int tag) {
        MPI.COMM_WORLD.Recv(bytes, offset, most, MPI.BYTE, source, tag);
    }
}
