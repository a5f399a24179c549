/** Reads the JSON files and tables of a case as users' tools save them, recording faults instead of throwing. */
@NullMarked
package io.jusante.io.files;

import org.jspecify.annotations.NullMarked;
