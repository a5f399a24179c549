/** The choices of a run, from {@code config.json} and the command line. */
@NullMarked
package io.jusante.io.config;

import org.jspecify.annotations.NullMarked;
