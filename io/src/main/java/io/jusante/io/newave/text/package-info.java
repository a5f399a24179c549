/** The files of a NEWAVE deck, in a directory or a zip, and the lines and columns of those that are text. */
@NullMarked
package io.jusante.io.newave.text;

import org.jspecify.annotations.NullMarked;
