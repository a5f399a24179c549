package io.jusante.engine.model;

/** Equipment that is connected to one bus. */
public interface AtBus extends Entity {
    /** The position of that bus. */
    int bus();
}
