/** Linear programs, and HiGHS through the foreign function API. Nothing here knows about power systems. */
@NullMarked
package io.jusante.engine.solver;

import org.jspecify.annotations.NullMarked;
