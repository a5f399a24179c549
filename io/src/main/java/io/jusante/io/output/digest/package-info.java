/** Boils each scenario down to the few numbers that the report needs, so that the tables are never read back. */
@NullMarked
package io.jusante.io.output.digest;

import org.jspecify.annotations.NullMarked;
