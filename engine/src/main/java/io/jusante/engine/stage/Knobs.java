package io.jusante.engine.stage;

public final class Knobs {
    public static final int GUESS = Integer.getInteger("guess", 3);

    private Knobs() {}
}
