/** TCP connections between ranks, each of which has proved the secret of the run before anything else is read. */
@NullMarked
package io.jusante.comm.net;

import org.jspecify.annotations.NullMarked;
