package io.jusante.comm.net;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The key that the ranks of one run share, and no one else. It never leaves the process: only digests under it do. */
public final class Secret {
    static final int DIGEST_BYTES = 32;

    private static final String ALGORITHM = "HmacSHA256";

    private final byte[] key;
    private final @Nullable Path file;

    /** The job's name enters the key, so that runs which share a file still keep apart. */
    Secret(byte[] content, String job, @Nullable Path file) {
        this.key = digest(content, job.getBytes(StandardCharsets.UTF_8));
        this.file = file;
    }

    /** Keeps out the ranks of other jobs and stray connections, but no one who means to get in. */
    public static Secret none(String job) {
        return new Secret(new byte[1], job, null);
    }

    /** Where it is kept; empty for {@link #none}. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    byte[] digest(byte[] message) {
        return digest(key, message);
    }

    private static byte[] digest(byte[] key, byte[] message) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return mac.doFinal(message);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("every JDK has " + ALGORITHM, impossible);
        }
    }
}
