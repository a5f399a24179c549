/** Flat Parquet files, read and written a column at a time and without Hadoop's file systems or codecs. */
@NullMarked
package io.jusante.io.parquet;

import org.jspecify.annotations.NullMarked;
