package io.jusante.comm.launch;

import io.jusante.comm.Communicator;
import io.jusante.comm.Hostname;
import io.jusante.comm.RankFailure;
import io.jusante.comm.Topology;
import io.jusante.comm.mpj.Device;
import io.jusante.comm.mpj.Installation;
import io.jusante.comm.mpj.SplitExchange;
import io.jusante.comm.net.Listener;
import io.jusante.comm.net.Mesh;
import io.jusante.comm.watch.Membership;
import io.jusante.comm.watch.RankInfo;
import io.jusante.comm.watch.RankTable;
import io.jusante.comm.watch.RendezvousClient;
import io.jusante.comm.watch.RendezvousServer;
import io.jusante.comm.watch.Timeouts;
import io.jusante.comm.watch.Watchdog;
import java.io.IOException;
import java.time.Duration;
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
    private final Timeouts timeouts;
    private final Device device;
    private final RankTable table;
    private final Listener dataListener;
    private final Watchdog watchdog;
    private final SplitExchange exchange;
    private final ExecutorService library = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("jusante-mpj").factory());
    private long exchanges;

    private Cluster(
            Launch launch,
            Timeouts timeouts,
            Device device,
            RankTable table,
            Listener dataListener,
            Watchdog watchdog) {
        this.launch = launch;
        this.timeouts = timeouts;
        this.device = device;
        this.table = table;
        this.dataListener = dataListener;
        this.watchdog = watchdog;
        this.exchange = new SplitExchange(device, launch.rank(), launch.size());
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
    public static Cluster gather(Launch launch, Timeouts timeouts, Owner owner)
            throws IOException, InterruptedException {
        Device device = launch.byMpjrun() ? Installation.ofMpjrun() : Installation.load(launch.rank(), System.getenv());
        Listener dataListener = launch.coordinator().withDataPorts().listen(launch.secret());
        RankInfo self =
                new RankInfo(launch.rank(), launch.size(), owner.version(), Hostname.current(), dataListener.port());
        Membership membership = launch.rank() == 0
                ? coordinate(launch, self, timeouts, owner)
                : RendezvousClient.join(self, launch.coordinator(), launch.secret(), timeouts, owner::checkArrivals);
        Watchdog watchdog = Watchdog.start(launch.rank(), membership, timeouts.silence(), owner::abandon);
        return new Cluster(launch, timeouts, device, membership.table(), dataListener, watchdog);
    }

    /** Connects every rank with every other, and starts MPJ Express on those connections. */
    public void connect() {
        call(timeouts.startup(), () -> {
            try (dataListener) {
                if (Mpjrun.isMulticore(launch.mpjrunArguments())) {
                    device.startMulticore(launch.mpjrunArguments());
                } else {
                    device.start(
                            Mesh.connect(rank(), table.endpoints(), dataListener, launch.secret(), timeouts.startup()));
                }
                return device;
            } catch (IOException | InterruptedException failure) {
                throw cannotConnect(String.valueOf(failure.getMessage()));
            }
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
        return new Topology("MPJ Express (" + deviceName + ")", table.nodes(), table.ranksOnNode());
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
            throw cannotConnect("no answer within " + limit.toSeconds() + " s");
        }
        try {
            T result = work.join();
            exchanges++;
            return result;
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            if (failure.getCause() instanceof RankFailure explained) {
                throw explained;
            }
            throw RankFailure.lost(rank(), "MPJ Express failed on rank " + rank() + ": " + failure.getCause());
        }
    }

    private RankFailure cannotConnect(String cause) {
        return RankFailure.lost(
                rank(),
                "rank %d could not connect to the others (%s). TCP ports 25000 to 40000 must be open between nodes."
                        .formatted(rank(), cause));
    }

    private static Membership coordinate(Launch launch, RankInfo self, Timeouts timeouts, Owner owner)
            throws IOException, InterruptedException {
        Listener listener = launch.listener() != null
                ? launch.listener()
                : launch.coordinator().listen(launch.secret());
        Membership membership = new RendezvousServer(self, listener, timeouts.startup()).gather(owner::checkArrivals);
        launch.deleteGeneratedSecret();
        return membership;
    }
}
