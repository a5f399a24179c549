/**
 * The signatures of the few parts of MPJ Express 0.44 that Jusante calls. MPJ Express is not on Maven Central, so the
 * build compiles against these, and the real library takes their place at run time.
 */
@NullMarked
package mpi;

import org.jspecify.annotations.NullMarked;
