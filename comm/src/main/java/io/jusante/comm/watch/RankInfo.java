package io.jusante.comm.watch;

/**
 * What a rank tells rank 0 about itself.
 *
 * @param dataPort where it waits for the data connections of the others
 */
public record RankInfo(int rank, int size, String version, String node, int dataPort) {}
