package io.jusante.comm.net;

import io.jusante.comm.RankFailure;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Set;

/** Keeps a {@link Secret} in a file that only its owner can read. */
public final class SecretFile {
    /** Names a file of the user's own making. */
    public static final String VARIABLE = "JUSANTE_SECRET_FILE";

    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");
    private static final Set<PosixFilePermission> OWNERS = PosixFilePermissions.fromString("rwx------");
    private static final int RANDOM_BYTES = 32;
    private static final int FEWEST_BYTES = 16;
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int PAUSES_FOR_THE_WRITER = 200;

    private SecretFile() {}

    public static Secret read(Path file, String job) throws IOException {
        if (!OWNERS.containsAll(Files.getPosixFilePermissions(file))) {
            throw RankFailure.badSetup(
                    0,
                    ("%s holds the secret of the run, but is open to other users. Run chmod 600 on it, or set %s to a"
                                    + " file of random text on a file system that keeps permissions.")
                            .formatted(file, VARIABLE));
        }
        byte[] content = Files.readAllBytes(file);
        if (content.length < FEWEST_BYTES) {
            throw RankFailure.badSetup(
                    0,
                    "%s holds %d bytes, but a secret needs at least %d.".formatted(file, content.length, FEWEST_BYTES));
        }
        return new Secret(content, job, file);
    }

    /**
     * All ranks may call this at once: the first makes the file, and the others read it. None waits for the file to
     * appear, which NFS can hide for a minute from a node that has looked too early. It is deleted at exit.
     */
    public static Secret createOrRead(Path file, String job) throws IOException, InterruptedException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        file.toFile().deleteOnExit();
        try {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            byte[] random = new byte[RANDOM_BYTES];
            new SecureRandom().nextBytes(random);
            Files.writeString(file, HexFormat.of().formatHex(random), StandardOpenOption.WRITE);
        } catch (FileAlreadyExistsException madeByAnotherRank) {
            // Opening a file makes NFS ask the server, which asking for its size does not.
            for (int pause = 0; pause < PAUSES_FOR_THE_WRITER && Files.readAllBytes(file).length == 0; pause++) {
                Thread.sleep(PAUSE);
            }
        }
        return read(file, job);
    }
}
