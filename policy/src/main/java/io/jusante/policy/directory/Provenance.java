package io.jusante.policy.directory;

import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.metadata.Fingerprint;

/** What a checkpoint records of the case and the run that made it. */
public record Provenance(
        StateDictionary dictionary, Fingerprint fingerprint, long seed, int forwardPasses, int maxIterations) {}
