/** A case meets its policy directory: the modes of a run and their checks, boundary cuts and checkpoints. */
@NullMarked
package io.jusante.io.policy;

import org.jspecify.annotations.NullMarked;
