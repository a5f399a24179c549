/** Digests of a case as it was parsed, so that white space, entry order and codecs do not count. */
@NullMarked
package io.jusante.io.policy.fingerprint;

import org.jspecify.annotations.NullMarked;
