/** Fits periodic autoregressive models, and the correlation of their residuals, to a history of inflows. */
@NullMarked
package io.jusante.engine.stochastic.estimation;

import org.jspecify.annotations.NullMarked;
