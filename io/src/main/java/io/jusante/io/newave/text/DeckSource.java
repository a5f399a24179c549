package io.jusante.io.newave.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Where the files of a deck lie. */
interface DeckSource extends Closeable {
    /** Several times the largest file of any real deck. */
    int LARGEST_FILE_BYTES = 16 << 20;

    /** The files beside {@code caso.dat}. */
    List<String> names();

    /** Gives up after one byte more than {@link #LARGEST_FILE_BYTES}. */
    byte[] read(String name) throws IOException;
}
