/** Reads how hydro plants turn water into power: productivities, geometry, tailrace curves and FPHA planes. */
@NullMarked
package io.jusante.io.production;

import org.jspecify.annotations.NullMarked;
