/** How to train, as opposed to what is being solved. */
@NullMarked
package io.jusante.engine.settings;

import org.jspecify.annotations.NullMarked;
