package io.jusante.run;

/** A run that cannot start or go on. The message is for users. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is at fault. */
    public enum Kind {
        INVALID_CASE,
        UNSOLVED_LP
    }

    private final Kind kind;

    RunFailure(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
