/** Reads the hydro plants, and puts each together stage by stage: limits, filling, evaporation and travel times. */
@NullMarked
package io.jusante.io.hydro;

import org.jspecify.annotations.NullMarked;
