/** Records of past inflows, and their reduction to one value for each period. */
@NullMarked
package io.jusante.engine.stochastic.history;

import org.jspecify.annotations.NullMarked;
