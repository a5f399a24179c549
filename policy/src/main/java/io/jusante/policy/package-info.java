/** A policy in memory. Cuts and vertices are in thousands of $, as in the files; bounds are in $. */
@NullMarked
package io.jusante.policy;

import org.jspecify.annotations.NullMarked;
