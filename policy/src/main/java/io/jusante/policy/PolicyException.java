package io.jusante.policy;

/** A policy that is missing, damaged or does not fit the case. The message is for the user. */
public final class PolicyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PolicyException(String message) {
        super(message);
    }
}
