/** What the readers of equipment share: lists, penalties, bounds by stage, and a hydro plant as it is registered. */
@NullMarked
package io.jusante.io.system;

import org.jspecify.annotations.NullMarked;
