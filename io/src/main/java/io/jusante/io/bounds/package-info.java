/** Decides which of a run's figures are the bounds that they are called, and says why the others are not. */
@NullMarked
package io.jusante.io.bounds;

import org.jspecify.annotations.NullMarked;
