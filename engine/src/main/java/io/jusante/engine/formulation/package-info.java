/**
 * The LP of a stage. It holds decisions only: the incoming state and the random data are <em>parameters</em>, which
 * move its bounds. Each kind of equipment has one record here that adds its columns and rows, and keeps the
 * expressions from which its results are read.
 */
@NullMarked
package io.jusante.engine.formulation;

import org.jspecify.annotations.NullMarked;
