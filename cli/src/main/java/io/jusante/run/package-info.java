/** Joins loading, training, checkpoints, simulation and outputs into a run, for the command line and the API alike. */
@NullMarked
package io.jusante.run;

import org.jspecify.annotations.NullMarked;
