package io.jusante.io.output;

/** The kinds of entity in the dictionaries. */
enum EntityType {
    HYDRO(0),
    THERMAL(1),
    BUS(2),
    LINE(3),
    PUMPING_STATION(4),
    CONTRACT(5),
    NON_CONTROLLABLE(7),
    /** Well clear of the codes that Cobre gives out. */
    HYDRO_GROUP(100);

    private final int code;

    EntityType(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
