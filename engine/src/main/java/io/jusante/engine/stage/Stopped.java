package io.jusante.engine.stage;

/** The work under way was dropped because a stop was requested. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Stopped() {
        super("stopped on request", null, false, false);
    }
}
