/** The one list of the kinds of equipment, which every other layer loops over. */
@NullMarked
package io.jusante.engine.equipment.all;

import org.jspecify.annotations.NullMarked;
