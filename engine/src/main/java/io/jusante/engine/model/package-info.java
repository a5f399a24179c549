/**
 * A study as plain, immutable records, with every default and override already resolved.
 *
 * <p>Entities are listed by ascending id and refer to each other, to stages and to blocks by position. The units are
 * hm3, m3/s, MW and $. Arrays inside records are never written after construction.
 */
@NullMarked
package io.jusante.engine.model;

import org.jspecify.annotations.NullMarked;
