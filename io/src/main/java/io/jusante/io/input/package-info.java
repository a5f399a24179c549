/** The way from a case directory to a validated study. */
@NullMarked
package io.jusante.io.input;

import org.jspecify.annotations.NullMarked;
