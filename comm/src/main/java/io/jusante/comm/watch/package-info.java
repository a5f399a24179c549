/**
 * How the ranks find and watch each other. MPJ Express neither notices a dead rank nor can abort a run, so every rank
 * keeps a small connection of its own to rank 0, for heartbeats, stop requests, failures and the exit code.
 */
@NullMarked
package io.jusante.comm.watch;

import org.jspecify.annotations.NullMarked;
