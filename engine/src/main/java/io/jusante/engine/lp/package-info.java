/** The parts of which a stage's LP is built: expressions, labels, costs, hard limits, and the balances that equipment adds to. */
@NullMarked
package io.jusante.engine.lp;

import org.jspecify.annotations.NullMarked;
