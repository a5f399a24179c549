package io.jusante.io.policy;

/** Something that the user should be told about the policy. */
public record Notice(boolean warning, String text) {

    public static Notice note(String text) {
        return new Notice(false, text);
    }

    public static Notice warn(String text) {
        return new Notice(true, text);
    }
}
