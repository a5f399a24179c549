/** A stored policy in the forms that other programs read. */
@NullMarked
package io.jusante.io.policy.export;

import org.jspecify.annotations.NullMarked;
