/** Exchanges between the processes of one run. */
@NullMarked
package io.jusante.comm;

import org.jspecify.annotations.NullMarked;
