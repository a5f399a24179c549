/** Inflow models, opening trees and the sampling of paths. Every draw depends on its seed and indices alone. */
@NullMarked
package io.jusante.engine.stochastic;

import org.jspecify.annotations.NullMarked;
