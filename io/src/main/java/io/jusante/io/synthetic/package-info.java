/** Invents studies of any size, shaped like a hydro-dominated tropical system. A seed fixes every byte. */
@NullMarked
package io.jusante.io.synthetic;

import org.jspecify.annotations.NullMarked;
