package io.jusante.comm.launch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.net.Endpoint;
import io.jusante.comm.net.Secret;
import io.jusante.comm.net.SecretFile;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the arguments that mpjrun puts before a program's own: the rank, the device's settings, and its name. */
public final class Mpjrun {
    private static final int PREFIX_LENGTH = 3;
    private static final String MULTICORE = "smpdev";
    private static final String CLUSTER = "niodev";
    private static final Set<String> DEVICES = Set.of(MULTICORE, CLUSTER, "hybdev", "mxdev", "native");
    private static final String PORT_PROPERTY = "jusante.multicore.port";
    private static final String SECRET_PROPERTY = "jusante.multicore.secret.file";
    private static final int POLL_MILLIS = 10;
    private static final Pattern SIZE = Pattern.compile("#Number of Processes;(\\d+)");
    private static final Pattern HOST = Pattern.compile(";([^;@]+)@\\d+@\\d+@\\d+@");
    private static final Pattern STARTER = Pattern.compile("#Server Name;([^;]+);#Server Port;(\\d+)");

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

    public static Launch launch(List<String> prefix, Map<String, String> environment, Supplier<Path> sharedDirectory)
            throws IOException, InterruptedException {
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
        List<String> hosts = HOST.matcher(settings)
                .results()
                .map(host -> host.group(1))
                .distinct()
                .toList();
        Matcher starter = STARTER.matcher(settings);
        if (!size.find() || hosts.isEmpty() || !starter.find()) {
            throw RankFailure.badSetup(
                    rank, "cannot read mpjrun's settings, '%s'. Use MPJ Express 0.44.".formatted(settings));
        }
        Thread.ofPlatform()
                .daemon()
                .name("jusante-mpjrun-report")
                .start(() -> report(rank, starter.group(1), Integer.parseInt(starter.group(2))));
        String job = "mpjrun " + Integer.toHexString(settings.hashCode());
        Secret secret = Launch.secretOf(job, environment, sharedDirectory);
        Endpoint coordinator = Endpoint.derived(hosts.size() == 1 ? Endpoint.LOOPBACK : hosts.getFirst(), secret);
        return new Launch(rank, Integer.parseInt(size.group(1)), job, coordinator, secret, prefix, null);
    }

    static boolean isMulticore(List<String> prefix) {
        return prefix.contains(MULTICORE);
    }

    /** mpjrun does not end before every rank has told it two ports. Anyone could, so its list of them is not used. */
    private static void report(int rank, String host, int port) {
        try (Socket starter = new Socket(host, port)) {
            DataOutputStream out = new DataOutputStream(starter.getOutputStream());
            out.writeUTF("Sending Info");
            out.writeInt(0);
            out.writeInt(0);
            out.writeInt(rank);
            starter.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (IOException unreachable) {
            // The run does not need it.
        }
    }

    /** In multicore mode the ranks are threads with a class loader each, so all they share is the system properties. */
    private static Launch asThread(int rank, int size, List<String> prefix) throws IOException, InterruptedException {
        if (rank == 0) {
            Launch launch = Launch.onThisMachine(size, MULTICORE, prefix);
            System.setProperty(
                    SECRET_PROPERTY, launch.secret().file().orElseThrow().toString());
            System.setProperty(
                    PORT_PROPERTY, launch.coordinator().ports().getFirst().toString());
            return launch;
        }
        // If rank 0 fails instead, it ends the JVM.
        while (Integer.getInteger(PORT_PROPERTY) == null) {
            Thread.sleep(POLL_MILLIS);
        }
        Secret secret = SecretFile.read(Path.of(System.getProperty(SECRET_PROPERTY)), MULTICORE);
        Endpoint coordinator = new Endpoint(Endpoint.LOOPBACK, Integer.getInteger(PORT_PROPERTY));
        return new Launch(rank, size, MULTICORE, coordinator, secret, prefix, null);
    }
}
