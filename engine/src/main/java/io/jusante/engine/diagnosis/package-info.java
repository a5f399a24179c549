/** Ways for a planner to check a model: LPs to read, the causes of infeasibility, and exact optima of small trees. */
@NullMarked
package io.jusante.engine.diagnosis;

import org.jspecify.annotations.NullMarked;
