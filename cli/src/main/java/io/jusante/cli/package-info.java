/** The command line. */
@NullMarked
package io.jusante.cli;

import org.jspecify.annotations.NullMarked;
