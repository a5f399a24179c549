/** Transmission lines between buses. */
@NullMarked
package io.jusante.engine.equipment.line;

import org.jspecify.annotations.NullMarked;
