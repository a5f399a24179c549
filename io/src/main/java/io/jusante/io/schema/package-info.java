/** JSON Schemas of a case's JSON files, for editors. A test holds them to what the readers know. */
@NullMarked
package io.jusante.io.schema;

import org.jspecify.annotations.NullMarked;
