/** Turns a NEWAVE deck into the files of a case in the classic format. */
@NullMarked
package io.jusante.io.newave.convert;

import org.jspecify.annotations.NullMarked;
