/** Reads stages.json: the stages, their seasons and the way they follow each other. */
@NullMarked
package io.jusante.io.calendar;

import org.jspecify.annotations.NullMarked;
