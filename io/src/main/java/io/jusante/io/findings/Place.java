package io.jusante.io.findings;

/**
 * Where a finding is.
 *
 * @param file relative to the case directory
 * @param within the entry, row or key, such as "hydro 12 (Serra Alta), reservoir"; empty for the file as a whole
 */
public record Place(String file, String within) {

    public static Place of(String file) {
        return new Place(file, "");
    }

    public Place at(String part) {
        return new Place(file, within.isEmpty() ? part : within + ", " + part);
    }

    @Override
    public String toString() {
        return within.isEmpty() ? file : file + ": " + within;
    }
}
