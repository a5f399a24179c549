/**
 * The LP of a stage. It holds decisions only: the incoming state and the random data are <em>parameters</em>, which
 * move its bounds. It is put together from the terms of each kind of equipment, the generic
 * constraints and the future cost.
 */
@NullMarked
package io.jusante.engine.formulation;

import org.jspecify.annotations.NullMarked;
