package io.jusante.api;

import org.jspecify.annotations.Nullable;

/** A study that cannot be loaded, trained or queried. The message is fit to be shown to a user. */
public final class JusanteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is at fault. */
    public enum Kind {
        /** The case has errors, or needs more memory than there is. */
        INVALID_CASE,
        /** The stored policy is missing or damaged, or does not fit the case. */
        INVALID_POLICY,
        /** A stage LP is infeasible, or the solver could not finish it. */
        SOLVER_FAILURE
    }

    private final Kind kind;

    JusanteException(Kind kind, @Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
