/** The exchanges of data, over MPJ Express. */
@NullMarked
package io.jusante.comm.mpj;

import org.jspecify.annotations.NullMarked;
