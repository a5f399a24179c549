package io.jusante.engine.model;

/** Anything that a case lists by id and name. */
public interface Entity {
    int id();

    String name();
}
