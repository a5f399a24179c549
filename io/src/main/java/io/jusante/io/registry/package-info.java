/** Which entities a case has, for the readers of the files that refer to them by id. */
@NullMarked
package io.jusante.io.registry;

import org.jspecify.annotations.NullMarked;
