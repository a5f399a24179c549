/** The FlatBuffers files of one stage. They are built and read off the heap, so their size does not weigh on it. */
@NullMarked
package io.jusante.policy.format;

import org.jspecify.annotations.NullMarked;
