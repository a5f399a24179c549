package io.jusante.comm.launch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.watch.Venue;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the arguments that mpjrun puts before a program's own: the rank, the device's settings, and its name. */
public final class Mpjrun {
    private static final int PREFIX_LENGTH = 3;
    private static final String MULTICORE = "smpdev";
    private static final String CLUSTER = "niodev";
    private static final Set<String> DEVICES = Set.of(MULTICORE, CLUSTER, "hybdev", "mxdev", "native");
    private static final String PORT_PROPERTY = "jusante.multicore.port";
    private static final int POLL_MILLIS = 10;
    private static final Pattern SIZE = Pattern.compile("#Number of Processes;(\\d+)");
    private static final Pattern RANK_ZERO = Pattern.compile(";([^;@]+)@\\d+@\\d+@0@");

    private Mpjrun() {}

    /** The leading arguments that are mpjrun's; none if it did not start this process. */
    public static List<String> prefixOf(List<String> arguments) {
        if (arguments.size() < PREFIX_LENGTH
                || !arguments.get(0).matches("\\d+")
                || !DEVICES.contains(arguments.get(2))) {
            return List.of();
        }
        String device = arguments.get(2);
        if (!device.equals(MULTICORE) && !device.equals(CLUSTER)) {
            throw RankFailure.badSetup(
                    0,
                    "MPJ Express's %s is not supported. Use -dev niodev, with --threads for a node's cores."
                            .formatted(device));
        }
        return List.copyOf(arguments.subList(0, PREFIX_LENGTH));
    }

    public static Launch launch(List<String> prefix) throws IOException, InterruptedException {
        int rank = Integer.parseInt(prefix.get(0));
        // mpjrun ignores the jar's manifest, and without these flags the run would fail much later, and obscurely.
        if (!Object.class.getModule().isOpen("java.lang", Mpjrun.class.getModule())) {
            throw RankFailure.badSetup(
                    rank, "mpjrun did not pass the JVM flags of deploy/jvm.options. Start it with deploy/mpj/mpjrun.");
        }
        String settings = prefix.get(1);
        if (prefix.get(2).equals(MULTICORE)) {
            return asThread(rank, Integer.parseInt(settings), prefix);
        }
        Matcher size = SIZE.matcher(settings);
        Matcher host = RANK_ZERO.matcher(settings);
        if (!size.find() || !host.find()) {
            throw RankFailure.badSetup(
                    rank, "cannot read mpjrun's settings, '%s'. Use MPJ Express 0.44.".formatted(settings));
        }
        String job = "mpjrun " + settings.hashCode();
        return new Launch(rank, Integer.parseInt(size.group(1)), Venue.ofJob(job, host.group(1)), prefix, null);
    }

    /** In multicore mode the ranks are threads with a class loader each, so all they share is the system properties. */
    private static Launch asThread(int rank, int size, List<String> prefix) throws IOException, InterruptedException {
        if (rank == 0) {
            Launch launch = Launch.onThisMachine(size, MULTICORE, prefix);
            System.setProperty(PORT_PROPERTY, launch.venue().ports().getFirst().toString());
            return launch;
        }
        // If rank 0 fails instead, it ends the JVM.
        while (Integer.getInteger(PORT_PROPERTY) == null) {
            Thread.sleep(POLL_MILLIS);
        }
        return new Launch(rank, size, Venue.onLoopback(MULTICORE, Integer.getInteger(PORT_PROPERTY)), prefix, null);
    }
}
