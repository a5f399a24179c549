/** What is wrong with a case, collected so that one run reports all of it. */
@NullMarked
package io.jusante.io.findings;

import org.jspecify.annotations.NullMarked;
