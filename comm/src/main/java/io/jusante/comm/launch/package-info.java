/** The ways in which ranks are started, and the communicator that joins them. */
@NullMarked
package io.jusante.comm.launch;

import org.jspecify.annotations.NullMarked;
