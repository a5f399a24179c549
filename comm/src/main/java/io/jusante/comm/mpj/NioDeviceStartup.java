package io.jusante.comm.mpj;

import io.jusante.comm.RankFailure;
import io.jusante.comm.net.Mesh;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import java.util.UUID;
import java.util.Vector;

/**
 * Does what {@code MPI.Init} does in MPJ Express 0.44, but on connections that are already authenticated. Init itself
 * listens on every interface, and takes whoever connects for a rank. It has no setting or hook for either, so the
 * fields that it fills are filled here. Public, because it is called from another class loader.
 */
@SuppressWarnings("JdkObsolete") // The library's fields have these types.
public final class NioDeviceStartup {
    /** Messages up to this size are sent without first asking the receiver, which would cost a round trip. */
    private static final int EAGER_LIMIT = 2 * SplitExchange.LARGEST_PIECE;

    private final ClassLoader library;
    private final Mesh mesh;
    private final Object device;

    private NioDeviceStartup(ClassLoader library, Mesh mesh) throws ReflectiveOperationException {
        this.library = library;
        this.mesh = mesh;
        device = construct("xdev.niodev.NIODevice");
    }

    public static void start(ClassLoader library, Mesh mesh) throws IOException {
        refuseSerialisedObjects();
        try {
            new NioDeviceStartup(library, mesh).start();
        } catch (InvocationTargetException failure) {
            throw new IOException(String.valueOf(failure.getCause()), failure);
        } catch (ReflectiveOperationException unknown) {
            throw RankFailure.badSetup(
                    mesh.rank(), "this MPJ Express is not version 0.44, which Jusante needs (" + unknown + ").");
        }
    }

    /** Ranks send only bytes, but the library would build any object that a message held. Jusante reads none. */
    private static void refuseSerialisedObjects() {
        ObjectInputFilter refusal = _ -> ObjectInputFilter.Status.REJECTED;
        if (ObjectInputFilter.Config.getSerialFilter() == null) {
            ObjectInputFilter.Config.setSerialFilter(refusal);
        } else {
            ObjectInputFilter.Config.setSerialFilterFactory((_, _) -> refusal);
        }
    }

    private void start() throws ReflectiveOperationException, IOException {
        silenceLog();
        Object[] ids = (Object[]) Array.newInstance(library.loadClass("xdev.ProcessID"), mesh.size());
        for (int rank = 0; rank < ids.length; rank++) {
            ids[rank] = construct("xdev.ProcessID", uuid(rank));
        }
        set("pids", ids);
        set("id", ids[mesh.rank()]);
        set("rank", mesh.rank());
        set("nprocs", mesh.size());
        set("size", mesh.size());
        set("psl", EAGER_LIMIT);
        adoptConnections();
        Runnable receiver =
                (Runnable) field(device.getClass(), "selectorThread").get(device);
        Thread.ofPlatform().daemon().name("jusante-mpj-receiver").start(receiver);
        createWorld(ids);
    }

    private void adoptConnections() throws ReflectiveOperationException, IOException {
        Selector selector = Selector.open();
        Map<SocketChannel, Object> writeLocks = new HashMap<>();
        for (SocketChannel connection : mesh.outgoing().values()) {
            writeLocks.put(connection, construct("xdev.niodev.NIODevice$CustomSemaphore", device, 1));
        }
        for (SocketChannel connection : mesh.incoming().values()) {
            connection.configureBlocking(false).register(selector, SelectionKey.OP_READ);
        }
        set("selector", selector);
        set("writeLockTable", new Hashtable<>(writeLocks));
        adopt(mesh.outgoing(), "writableChannels", "worldWritableTable");
        adopt(mesh.incoming(), "readableChannels", "worldReadableTable");
    }

    private void adopt(Map<Integer, SocketChannel> connections, String list, String table)
            throws ReflectiveOperationException {
        Map<UUID, SocketChannel> byId = new HashMap<>();
        connections.forEach((rank, connection) -> byId.put(uuid(rank), connection));
        set(list, new Vector<>(connections.values()));
        set(table, new Hashtable<>(byId));
    }

    private void createWorld(Object[] ids) throws ReflectiveOperationException {
        Class<?> mpi = library.loadClass("mpi.MPI");
        field(library.loadClass("mpjdev.javampjdev.MPJDev"), "dev").set(null, device);
        field(mpi, "SEND_OVERHEAD")
                .set(null, field(device.getClass(), "SEND_OVERHEAD").get(device));
        field(mpi, "RECV_OVERHEAD")
                .set(null, field(device.getClass(), "RECV_OVERHEAD").get(device));
        Object group = construct("mpjdev.javampjdev.Group", ids, ids[mesh.rank()], mesh.rank());
        Object world = construct("mpjdev.javampjdev.Comm", device, group);
        field(mpi, "COMM_WORLD").set(null, construct("mpi.Intracomm", world, group));
    }

    private void silenceLog() throws ReflectiveOperationException {
        Object logger = field(device.getClass(), "logger").get(null);
        Field off = field(library.loadClass("org.apache.log4j.Level"), "OFF");
        logger.getClass().getMethod("setLevel", off.getType()).invoke(logger, off.get(null));
        field(library.loadClass("mpi.MPI"), "logger").set(null, logger);
    }

    private static UUID uuid(int rank) {
        return new UUID(0, rank);
    }

    private void set(String name, Object value) throws ReflectiveOperationException {
        field(device.getClass(), name).set(device, value);
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private Object construct(String className, Object... arguments) throws ReflectiveOperationException {
        for (Constructor<?> constructor : library.loadClass(className).getDeclaredConstructors()) {
            if (constructor.getParameterCount() == arguments.length) {
                constructor.setAccessible(true);
                return constructor.newInstance(arguments);
            }
        }
        throw new NoSuchMethodException(className + " has no constructor of " + arguments.length + " arguments");
    }
}
