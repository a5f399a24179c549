/** Batteries, whose stored energy is a state variable. */
@NullMarked
package io.jusante.engine.equipment.battery;

import org.jspecify.annotations.NullMarked;
