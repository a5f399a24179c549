/**
 * The Java API of Jusante: {@link io.jusante.api.Study} loads, trains and simulates a case, and
 * {@link io.jusante.api.TrainedPolicy} answers questions about a stored policy. Every other package is internal and
 * may change in any release.
 */
@NullMarked
package io.jusante.api;

import org.jspecify.annotations.NullMarked;
