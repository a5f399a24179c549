/** Cut pools whose slopes lie off the heap, in Chronicle Map files that the ranks of a node share. */
@NullMarked
package io.jusante.policy.pool;

import org.jspecify.annotations.NullMarked;
