/** Runs a policy over many scenarios, and reads what each kind of equipment did into tables. */
@NullMarked
package io.jusante.engine.simulation;

import org.jspecify.annotations.NullMarked;
