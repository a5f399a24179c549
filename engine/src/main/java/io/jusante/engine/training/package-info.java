/** The SDDP loop. */
@NullMarked
package io.jusante.engine.training;

import org.jspecify.annotations.NullMarked;
