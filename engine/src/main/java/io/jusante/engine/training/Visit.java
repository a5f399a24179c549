package io.jusante.engine.training;

import io.jusante.engine.model.Node;
import io.jusante.policy.Basis;

/**
 * What one solve of a forward pass left behind.
 *
 * @param path the first of the paths that share it
 */
record Visit(Node node, int path, int opening, double[] outgoing, Basis basis) {
    Trial.Start asStart() {
        return new Trial.Start(basis, opening);
    }
}
