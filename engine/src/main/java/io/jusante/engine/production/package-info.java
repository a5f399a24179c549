/** The physics of a hydro plant: its level curves, its exact power, and the linear models derived from them. */
@NullMarked
package io.jusante.engine.production;

import org.jspecify.annotations.NullMarked;
