/** JSON Schemas of a case's JSON files, for editors. They are made from the keys that the readers declare. */
@NullMarked
package io.jusante.io.schema;

import org.jspecify.annotations.NullMarked;
