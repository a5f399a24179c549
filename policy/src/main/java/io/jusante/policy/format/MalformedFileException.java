package io.jusante.policy.format;

/** Contents that no writer of the format produces. Whoever knows the file's name adds it. */
public final class MalformedFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MalformedFileException(String reason) {
        super(reason);
    }
}
