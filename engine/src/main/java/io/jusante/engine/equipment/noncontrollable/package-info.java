/** Wind, solar and small hydro, whose availability is random. */
@NullMarked
package io.jusante.engine.equipment.noncontrollable;

import org.jspecify.annotations.NullMarked;
