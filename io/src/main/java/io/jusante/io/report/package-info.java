/** Makes {@code report.html} from an output directory. The page's own code is among this package's resources. */
@NullMarked
package io.jusante.io.report;

import org.jspecify.annotations.NullMarked;
