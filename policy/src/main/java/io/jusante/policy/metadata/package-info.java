/** The JSON files of a policy directory. The names of the records' components, in snake case, are the format. */
@NullMarked
package io.jusante.policy.metadata;

import org.jspecify.annotations.NullMarked;
