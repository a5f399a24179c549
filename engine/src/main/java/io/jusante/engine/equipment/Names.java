package io.jusante.engine.equipment;

/**
 * What a kind is called. All but the noun are stored in outputs and checkpoints, and never change.
 *
 * @param code its number in the dictionaries, and {@code key} its name there
 * @param plural its part of a case's fingerprint
 * @param hashed the name of its list in the hash of a whole study
 */
public record Names(int code, String key, String noun, String plural, String hashed) {
    /** For a kind whose name is one word. */
    public Names(int code, String noun, String plural) {
        this(code, noun, noun, plural, plural);
    }
}
