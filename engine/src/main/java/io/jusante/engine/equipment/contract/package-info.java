/** Contracts to buy energy from, or sell it to, the world outside. */
@NullMarked
package io.jusante.engine.equipment.contract;

import org.jspecify.annotations.NullMarked;
