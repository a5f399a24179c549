package io.jusante.io.registry;

/** The kinds of equipment, each listed in a file of its own. */
public enum EntityKind {
    BUS("bus", "system/buses.json"),
    LINE("line", "system/lines.json"),
    HYDRO("hydro", "system/hydros.json"),
    THERMAL("thermal", "system/thermals.json"),
    NON_CONTROLLABLE("non-controllable source", "system/non_controllable_sources.json"),
    PUMPING_STATION("pumping station", "system/pumping_stations.json"),
    CONTRACT("contract", "system/energy_contracts.json");

    private final String noun;
    private final String file;

    EntityKind(String noun, String file) {
        this.noun = noun;
        this.file = file;
    }

    public String noun() {
        return noun;
    }

    public String file() {
        return file;
    }
}
