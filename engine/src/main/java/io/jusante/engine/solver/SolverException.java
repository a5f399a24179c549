package io.jusante.engine.solver;

/** HiGHS could not be loaded, refused a call, or gave no answer. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolverException(String message) {
        super(message);
    }

    SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
