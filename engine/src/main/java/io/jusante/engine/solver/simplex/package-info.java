/** A bounded dual simplex method for re-solves, the LP that it works on, and the check of any solver's answer. */
@NullMarked
package io.jusante.engine.solver.simplex;

import org.jspecify.annotations.NullMarked;
