package io.jusante.comm.watch;

/**
 * What a rank learns once all have arrived.
 *
 * @param mpjPort where rank 0 tells MPJ Express the addresses of the ranks
 */
public record Roster(int mpjPort, int nodes, int ranksOnNode) {}
