package io.jusante.comm.launch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.net.Endpoint;
import io.jusante.comm.net.Listener;
import io.jusante.comm.net.Secret;
import io.jusante.comm.net.SecretFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How this process came to be a rank.
 *
 * @param job tells this run from others
 * @param coordinator where to find rank 0
 * @param mpjrunArguments what mpjrun gave for MPJ Express; empty in every other launch
 * @param listener where rank 0 is already listening, if it had to choose its port before the others could be told
 */
public record Launch(
        int rank,
        int size,
        String job,
        Endpoint coordinator,
        Secret secret,
        List<String> mpjrunArguments,
        @Nullable Listener listener) {
    static final String RANK = "JUSANTE_RANK";
    static final String SIZE = "JUSANTE_RANKS";
    static final String COORDINATOR = "JUSANTE_COORDINATOR";
    static final String JOB = "JUSANTE_JOB";

    private static final String SECRET_PREFIX = ".jusante-run-secret-";
    private static final int LAST_PORT = 65_535;

    /** Rank 0 of ranks that are all on this machine, with a new secret, listening on a free port. */
    static Launch onThisMachine(int size, String job, List<String> mpjrunArguments)
            throws IOException, InterruptedException {
        Path file = temporaryDirectory().resolve(SECRET_PREFIX + UUID.randomUUID());
        Secret secret = SecretFile.createOrRead(file, job);
        Listener listener = new Endpoint(Endpoint.LOOPBACK, 0).listen(secret);
        Endpoint coordinator = new Endpoint(Endpoint.LOOPBACK, listener.port());
        return new Launch(0, size, job, coordinator, secret, mpjrunArguments, listener);
    }

    private static Path temporaryDirectory() {
        Path chosen = Path.of(System.getenv().getOrDefault("TMPDIR", ""));
        boolean usable = chosen.isAbsolute() && Files.isDirectory(chosen) && Files.isWritable(chosen);
        return usable ? chosen : Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** The secret of ranks that a scheduler has started: the user's own, or else one made where they all see it. */
    static Secret secretOf(String job, Map<String, String> environment, Supplier<Path> sharedDirectory)
            throws IOException, InterruptedException {
        if (environment.containsKey(SecretFile.VARIABLE)) {
            return namedSecret(job, environment);
        }
        return SecretFile.createOrRead(
                sharedDirectory.get().resolve(SECRET_PREFIX + job.replaceAll("[^\\w.]", "-")), job);
    }

    /**
     * The launch that Jusante's own variables describe, or else SLURM's; empty for a process on its own.
     *
     * @param sharedDirectory one that every rank can write, asked for only if a secret must be made there
     */
    public static Optional<Launch> fromEnvironment(Map<String, String> environment, Supplier<Path> sharedDirectory)
            throws IOException, InterruptedException {
        if (!environment.containsKey(RANK)) {
            return Slurm.launch(environment, sharedDirectory);
        }
        int size = number(SIZE, environment.get(SIZE), 1, Integer.MAX_VALUE);
        int rank = number(RANK, environment.get(RANK), 0, size - 1);
        String coordinator = environment.getOrDefault(COORDINATOR, "");
        int colon = coordinator.lastIndexOf(':');
        if (colon < 1) {
            throw RankFailure.badSetup(
                    rank, "%s is '%s', but must be the HOST:PORT of rank 0.".formatted(COORDINATOR, coordinator));
        }
        int port = number("The port in " + COORDINATOR, coordinator.substring(colon + 1), 1, LAST_PORT);
        Endpoint endpoint = new Endpoint(coordinator.substring(0, colon), port);
        String job = environment.getOrDefault(JOB, "");
        return Optional.of(new Launch(rank, size, job, endpoint, namedSecret(job, environment), List.of(), null));
    }

    private static Secret namedSecret(String job, Map<String, String> environment) throws IOException {
        String file = environment.get(SecretFile.VARIABLE);
        return file == null ? Secret.none(job) : SecretFile.read(Path.of(file), job);
    }

    /** Once all ranks have read a secret that was made for them, not even a run that is killed need leave it behind. */
    void deleteGeneratedSecret() throws IOException {
        Optional<Path> generated =
                secret.file().filter(file -> String.valueOf(file.getFileName()).startsWith(SECRET_PREFIX));
        if (generated.isPresent()) {
            Files.deleteIfExists(generated.get());
        }
    }

    boolean byMpjrun() {
        return !mpjrunArguments.isEmpty();
    }

    public boolean bySrun() {
        return job.startsWith(Slurm.JOB_PREFIX);
    }

    /** Whether what this rank prints lands next to what rank 0 does, with nothing to tell them apart. */
    public boolean sharesTerminal() {
        return byMpjrun() || job.startsWith(LocalRanks.JOB_PREFIX);
    }

    static int number(String name, @Nullable String text, int least, int most) {
        if (text != null && text.matches("\\d{1,9}")) {
            int number = Integer.parseInt(text);
            if (number >= least && number <= most) {
                return number;
            }
        }
        String range = most == Integer.MAX_VALUE ? "of at least " + least : "from " + least + " to " + most;
        String found = text == null ? "not set" : "'" + text + "'";
        throw RankFailure.badSetup(0, "%s is %s, but must be a whole number %s.".formatted(name, found, range));
    }
}
