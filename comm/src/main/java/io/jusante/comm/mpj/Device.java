package io.jusante.comm.mpj;

import io.jusante.comm.net.Mesh;
import java.io.IOException;
import java.util.List;

/** The little that is needed of MPJ Express. Public, because its implementation may come from another class loader. */
public interface Device {

    /** A send that has begun. */
    interface Sending {
        void await();
    }

    /** Starts the library's TCP device, niodev, on these connections. Blocks until all ranks have. */
    void start(Mesh mesh) throws IOException;

    /** Starts its device for ranks that are threads, with the arguments that mpjrun puts before a program's own. */
    void startMulticore(List<String> arguments);

    Sending send(byte[] bytes, int offset, int count, int destination, int tag);

    /** Waits for a message of at most this many bytes. */
    void receive(byte[] bytes, int offset, int most, int source, int tag);
}
