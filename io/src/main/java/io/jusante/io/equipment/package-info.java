/** One reader for each kind of equipment, their one list, and the reading of a whole system. */
@NullMarked
package io.jusante.io.equipment;

import org.jspecify.annotations.NullMarked;
