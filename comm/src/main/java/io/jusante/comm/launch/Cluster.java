package io.jusante.comm.launch;

import io.jusante.comm.Communicator;
import io.jusante.comm.RankFailure;
import io.jusante.comm.Topology;
import io.jusante.comm.mpj.AddressBook;
import io.jusante.comm.mpj.Device;
import io.jusante.comm.mpj.Installation;
import io.jusante.comm.mpj.SplitExchange;
import io.jusante.comm.watch.Guest;
import io.jusante.comm.watch.Host;
import io.jusante.comm.watch.Meeting;
import io.jusante.comm.watch.Patience;
import io.jusante.comm.watch.Roster;
import io.jusante.comm.watch.Seat;
import io.jusante.comm.watch.Venue;
import io.jusante.comm.watch.Watchdog;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Ranks that exchange data over MPJ Express, under a watchdog. The library is called from a thread of its own, because
 * a call that waits for a dead rank never returns and cannot be interrupted.
 *
 * <p>Call {@link #connect}, do the work, then {@link #leave}, {@link #end} and exit. The library is never finalised: that
 * is a barrier, which hangs after a failure, and it cannot be started twice anyway.
 */
public final class Cluster implements Communicator {
    private final Launch launch;
    private final Patience patience;
    private final Device device;
    private final Roster roster;
    private final Watchdog watchdog;
    private final SplitExchange exchange;
    private final ExecutorService library = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("jusante-mpj").factory());
    private long exchanges;

    private Cluster(Launch launch, Patience patience, Device device, Roster roster, Watchdog watchdog) {
        this.launch = launch;
        this.patience = patience;
        this.device = device;
        this.roster = roster;
        this.watchdog = watchdog;
        this.exchange = new SplitExchange(device, launch.size());
    }

    /** What the process around a rank does for it. */
    public interface Owner {
        String version();

        /** Throws a {@link RankFailure} to give up waiting for the ranks to arrive. */
        void checkArrivals();

        /** Reports the failure and ends the process, which has not wound up by itself. Called from any thread. */
        void abandon(RankFailure failure);
    }

    /** Waits until all ranks have arrived, and starts watching them. */
    public static Cluster gather(Launch launch, Patience patience, Owner owner)
            throws IOException, InterruptedException {
        Device device = launch.byMpjrun() ? Installation.ofMpjrun() : Installation.load(launch.rank(), System.getenv());
        Seat seat = new Seat(launch.rank(), launch.size(), owner.version(), nodeName(launch.rank()));
        Meeting meeting = launch.rank() == 0
                ? host(launch, seat, patience, owner)
                : Guest.join(seat, launch.venue(), patience, owner::checkArrivals);
        Watchdog watchdog = Watchdog.start(launch.rank(), meeting, patience.silence(), owner::abandon);
        return new Cluster(launch, patience, device, meeting.roster(), watchdog);
    }

    /** Has MPJ Express connect every rank with every other. */
    public void connect() {
        String host = rank() == 0 ? Venue.LOOPBACK : launch.venue().host();
        List<String> arguments = launch.byMpjrun()
                ? launch.mpjrunArguments()
                : AddressBook.arguments(rank(), size(), host, roster.mpjPort());
        call(patience.startup(), () -> {
            device.connect(arguments);
            return arguments;
        });
    }

    @Override
    public int rank() {
        return launch.rank();
    }

    @Override
    public int size() {
        return launch.size();
    }

    @Override
    public Topology topology() {
        String deviceName = launch.byMpjrun() ? launch.mpjrunArguments().getLast() : "niodev";
        return new Topology("MPJ Express (" + deviceName + ")", roster.nodes(), roster.ranksOnNode());
    }

    @Override
    public byte[][] allGather(byte[] mine) {
        return call(Watchdog.FOR_EVER, () -> exchange.allGather(mine));
    }

    @Override
    public void requestStop() {
        watchdog.requestStop();
    }

    @Override
    public void onStopRequest(Runnable action) {
        watchdog.onStopRequest(action);
    }

    /** See {@link Watchdog#leave}. */
    public int leave(int exitCode, String failure) {
        return watchdog.leave(exchanges, exitCode, failure);
    }

    /** See {@link Watchdog#end}. */
    public void end(int exitCode) {
        watchdog.end(exitCode);
    }

    @Override
    public void close() {
        library.shutdown();
    }

    private <T> T call(Duration limit, Supplier<T> action) {
        CompletableFuture<T> work = CompletableFuture.supplyAsync(action, library);
        watchdog.await(exchanges + 1, work, limit);
        if (!work.isDone()) {
            throw RankFailure.lost(
                    rank(),
                    "rank %d could not connect to the others within %d s. MPJ Express needs TCP ports 25000 to 40000 open."
                            .formatted(rank(), limit.toSeconds()));
        }
        try {
            T result = work.join();
            exchanges++;
            return result;
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            throw RankFailure.lost(rank(), "MPJ Express failed on rank " + rank() + ": " + failure.getCause());
        }
    }

    private static Meeting host(Launch launch, Seat seat, Patience patience, Owner owner)
            throws IOException, InterruptedException {
        ServerSocket door =
                launch.door() != null ? launch.door() : launch.venue().listen();
        int mpjPort = launch.byMpjrun() ? 0 : AddressBook.open(launch.venue().listenOn(0), launch.size());
        return new Host(seat, launch.venue().job(), patience.startup()).gather(door, mpjPort, owner::checkArrivals);
    }

    private static String nodeName(int rank) {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (IOException unresolved) {
            throw RankFailure.badSetup(
                    rank,
                    "MPJ Express needs the name of rank %d's machine to resolve (%s). Add the name to /etc/hosts."
                            .formatted(rank, unresolved.getMessage()));
        }
    }
}
