package io.jusante.comm.watch;

import io.jusante.comm.net.Endpoint;
import java.util.List;

/**
 * What a rank learns once all have arrived.
 *
 * @param endpoints where this rank reaches the data port of each
 */
public record RankTable(int nodes, int ranksOnNode, List<Endpoint> endpoints) {}
