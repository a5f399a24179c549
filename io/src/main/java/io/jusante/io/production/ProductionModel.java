package io.jusante.io.production;

/** The names by which a case chooses how a plant turns water into power. */
enum ProductionModel {
    CONSTANT_PRODUCTIVITY,
    LINEARIZED_HEAD,
    FPHA
}
