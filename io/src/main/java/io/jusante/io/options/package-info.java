/** How a case is to be read: its dialect, and what the caller changes in it. */
@NullMarked
package io.jusante.io.options;

import org.jspecify.annotations.NullMarked;
