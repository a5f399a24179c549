/** Solving one stage under the policy's cuts, and walking a path of stages. */
@NullMarked
package io.jusante.engine.stage;

import org.jspecify.annotations.NullMarked;
