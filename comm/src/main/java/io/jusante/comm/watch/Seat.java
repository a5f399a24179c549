package io.jusante.comm.watch;

/** One process's place in a run. */
public record Seat(int rank, int size, String version, String node) {}
