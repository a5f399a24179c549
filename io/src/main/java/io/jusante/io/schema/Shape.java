package io.jusante.io.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.options.Dialect;

/** What a JSON value may look like. */
interface Shape {

    /** A fresh tree, which the caller may add to. */
    ObjectNode schema(Dialect dialect);
}
