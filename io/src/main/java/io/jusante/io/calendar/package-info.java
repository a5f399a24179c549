/** Reads stages.json: the stages, their seasons and their order. Other readers look stage and block ids up here. */
@NullMarked
package io.jusante.io.calendar;

import org.jspecify.annotations.NullMarked;
