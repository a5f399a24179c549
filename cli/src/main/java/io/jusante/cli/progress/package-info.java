/** What a run shows while it works: a live bar on a screen, and plain lines in a log. */
@NullMarked
package io.jusante.cli.progress;

import org.jspecify.annotations.NullMarked;
