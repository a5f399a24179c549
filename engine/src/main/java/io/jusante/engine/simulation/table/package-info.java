/** The tables of a simulated scenario: their columns, and reusable buffers for their rows. */
@NullMarked
package io.jusante.engine.simulation.table;

import org.jspecify.annotations.NullMarked;
