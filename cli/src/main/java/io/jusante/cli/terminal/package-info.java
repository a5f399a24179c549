/** Text on its way to a person: encoding, colour, and keeping control characters off the screen. */
@NullMarked
package io.jusante.cli.terminal;

import org.jspecify.annotations.NullMarked;
