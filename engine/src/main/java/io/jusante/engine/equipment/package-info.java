/** What a kind of equipment must say about itself. Each kind has a package below this one, and {@code all} lists them. */
@NullMarked
package io.jusante.engine.equipment;

import org.jspecify.annotations.NullMarked;
