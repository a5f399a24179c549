/** Writes the results of a run into its output directory, and reads them back for summaries and reports. */
@NullMarked
package io.jusante.io.output;

import org.jspecify.annotations.NullMarked;
