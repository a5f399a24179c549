package io.jusante.policy;

import java.util.Objects;

/** The release of Jusante that is running, which checkpoints and outputs record. */
public final class Version {
    private Version() {}

    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
