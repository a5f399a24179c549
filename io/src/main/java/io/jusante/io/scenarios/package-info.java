/** Reads the random data of a case, has the engine fit and sample it, and exports the result. */
@NullMarked
package io.jusante.io.scenarios;

import org.jspecify.annotations.NullMarked;
