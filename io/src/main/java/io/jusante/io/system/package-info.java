/** Reads the equipment of a case, and resolves its limits, prices and starting point for every stage. */
@NullMarked
package io.jusante.io.system;

import org.jspecify.annotations.NullMarked;
