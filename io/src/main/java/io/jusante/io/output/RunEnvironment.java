package io.jusante.io.output;

import io.jusante.comm.Topology;

/**
 * What a run runs on, for the record.
 *
 * @param version that of Jusante
 */
public record RunEnvironment(String version, String solverVersion, int ranks, Topology topology, int threadsPerRank) {}
