package io.jusante.policy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A running SHA-256 of numbers, texts and bytes. Small items are gathered first, since each update has a price. */
public final class Sha256 {
    private static final int PENDING_BYTES = 4096;

    private final MessageDigest digest;
    private final ByteBuffer pending = ByteBuffer.allocate(PENDING_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    public Sha256() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    /** The checksum of exactly these bytes, as {@code sha256sum} would give it. */
    public static String of(ByteBuffer bytes) {
        return new Sha256().addBytes(bytes).finish();
    }

    public static String of(String text) {
        return of(StandardCharsets.UTF_8.encode(text));
    }

    public Sha256 addLong(long value) {
        if (!pending.hasRemaining()) {
            flush();
        }
        pending.putLong(value);
        return this;
    }

    public Sha256 addDouble(double value) {
        return addLong(Double.doubleToLongBits(value));
    }

    public Sha256 addText(String text) {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        return addLong(bytes.remaining()).addBytes(bytes);
    }

    public Sha256 addBytes(ByteBuffer bytes) {
        flush();
        digest.update(bytes.duplicate());
        return this;
    }

    /** The result, as {@code sha256:} and 64 hexadecimal digits. */
    public String finish() {
        flush();
        return "sha256:" + HexFormat.of().formatHex(digest.digest());
    }

    private void flush() {
        digest.update(pending.flip());
        pending.clear();
    }
}
