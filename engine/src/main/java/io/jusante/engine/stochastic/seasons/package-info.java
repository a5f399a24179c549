/** Seasons, their occurrences in time, and how the stages of a study fall into them. */
@NullMarked
package io.jusante.engine.stochastic.seasons;

import org.jspecify.annotations.NullMarked;
