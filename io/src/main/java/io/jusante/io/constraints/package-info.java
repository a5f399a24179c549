/** Generic constraints: their expressions, parameters and bounds, checked and expanded into rows. */
@NullMarked
package io.jusante.io.constraints;

import org.jspecify.annotations.NullMarked;
