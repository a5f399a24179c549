/** What each coefficient of a cut stands for. */
@NullMarked
package io.jusante.policy.dictionary;

import org.jspecify.annotations.NullMarked;
