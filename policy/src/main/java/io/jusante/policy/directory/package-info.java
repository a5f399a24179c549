/**
 * The policy directory, which at every instant holds one complete checkpoint, or never had one.
 *
 * <p>A checkpoint is written to {@code checkpoint.partial/} and synced. One rename, to {@code checkpoint.ready/}, makes
 * it the directory's policy; its files are then moved into place, the metadata last. Readers look in
 * {@code checkpoint.ready/} first, and the next writer finishes the moves. The directory itself is never renamed, so it
 * may be a link or a mount point, and may hold other files.
 *
 * <p>No file ever changes. A checkpoint may list files of the one before, which stay in place, and add its new cuts and
 * states as one more part in {@code appended/}.
 */
@NullMarked
package io.jusante.policy.directory;

import org.jspecify.annotations.NullMarked;
