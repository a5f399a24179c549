package io.jusante.policy.directory;

/**
 * What a checkpoint holds, and how.
 *
 * @param compress whether the stages' files are compressed with Zstandard
 */
public record SaveOptions(boolean storeBases, boolean compress) {
    public static final SaveOptions DEFAULT = new SaveOptions(true, false);
}
