package io.jusante.cluster;

import io.jusante.comm.RankFailure;
import io.jusante.comm.launch.Cluster;
import io.jusante.comm.launch.Launch;
import io.jusante.comm.watch.Timeouts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A rank that exchanges 40 MB from rank 0 and 70 MB from rank 1, and says whether it got both and can read objects. */
final class LargeExchange implements Cluster.Owner {

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Launch launch =
                Launch.fromEnvironment(System.getenv(), () -> Path.of("")).orElseThrow();
        Timeouts timeouts = new Timeouts(Duration.ofMinutes(2), Duration.ofMinutes(1));
        try (Cluster cluster = Cluster.gather(launch, timeouts, new LargeExchange())) {
            cluster.connect();
            byte[][] all = cluster.allGather(message(cluster.rank()));
            System.out.println("whole: " + Arrays.deepEquals(all, new byte[][] {message(0), message(1)}));
            System.out.println("objects: " + readsObjects());
            cluster.end(cluster.leave(0, ""));
        }
    }

    private static boolean readsObjects() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(Duration.ZERO);
        try {
            return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject() != null;
        } catch (InvalidClassException | ClassNotFoundException refused) {
            return false;
        }
    }

    private static byte[] message(int rank) {
        byte[] bytes = new byte[40_000_001 + rank * 30_000_000];
        new SplittableRandom(rank).nextBytes(bytes);
        return bytes;
    }

    @Override
    public String version() {
        return "test";
    }

    @Override
    public void checkArrivals() {}

    @Override
    public void abandon(RankFailure failure) {
        Runtime.getRuntime().halt(failure.exitCode());
    }
}
