/** Imports a NEWAVE deck as an ordinary case. Nothing else in the project knows NEWAVE's files. */
@NullMarked
package io.jusante.io.newave;

import org.jspecify.annotations.NullMarked;
