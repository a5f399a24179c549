/** The grammar of constraint expressions. It knows nothing of what the names mean. */
@NullMarked
package io.jusante.io.constraints.syntax;

import org.jspecify.annotations.NullMarked;
