/** What a NEWAVE deck says, in NEWAVE's own terms, with a reader for each file. Arrays are indexed by stage. */
@NullMarked
package io.jusante.io.newave.deck;

import org.jspecify.annotations.NullMarked;
