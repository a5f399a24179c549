/** What the readers of equipment share (lists, penalties and bounds by stage), and the readers of hydros. */
@NullMarked
package io.jusante.io.system;

import org.jspecify.annotations.NullMarked;
