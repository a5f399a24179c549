package io.jusante.comm.launch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.watch.Venue;
import java.io.IOException;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How this process came to be a rank.
 *
 * @param venue where to find rank 0
 * @param mpjrunArguments what mpjrun gave for MPJ Express; empty in every other launch
 * @param door where rank 0 is already listening, if it had to choose its port before the others could be told
 */
public record Launch(
        int rank,
        int size,
        Venue venue,
        List<String> mpjrunArguments,
        @Nullable ServerSocket door) {
    static final String RANK = "JUSANTE_RANK";
    static final String SIZE = "JUSANTE_RANKS";
    static final String COORDINATOR = "JUSANTE_COORDINATOR";
    static final String JOB = "JUSANTE_JOB";

    private static final int LAST_PORT = 65_535;

    public Launch(int rank, int size, Venue venue) {
        this(rank, size, venue, List.of(), null);
    }

    /** Rank 0 of ranks that are all on this machine, listening on a free port. */
    static Launch onThisMachine(int size, String job, List<String> mpjrunArguments) throws IOException {
        ServerSocket door = Venue.onLoopback(job, 0).listen();
        return new Launch(0, size, Venue.onLoopback(job, door.getLocalPort()), mpjrunArguments, door);
    }

    /** The launch that Jusante's own variables describe, or else SLURM's; empty for a process on its own. */
    public static Optional<Launch> fromEnvironment(Map<String, String> environment) {
        if (!environment.containsKey(RANK)) {
            return Slurm.launch(environment);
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
        Venue venue = new Venue(environment.getOrDefault(JOB, ""), coordinator.substring(0, colon), List.of(port));
        return Optional.of(new Launch(rank, size, venue));
    }

    boolean byMpjrun() {
        return !mpjrunArguments.isEmpty();
    }

    public boolean bySrun() {
        return venue.job().startsWith(Slurm.JOB_PREFIX);
    }

    /** Whether what this rank prints lands next to what rank 0 does, with nothing to tell them apart. */
    public boolean sharesTerminal() {
        return byMpjrun() || venue.job().startsWith(LocalRanks.JOB_PREFIX);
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
