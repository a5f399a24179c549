/** Runs pure tasks on the threads of all ranks, and hands every rank the results in task order. */
@NullMarked
package io.jusante.engine.parallel;

import org.jspecify.annotations.NullMarked;
