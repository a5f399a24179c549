package io.jusante.cli.terminal;

/** The few looks that text can have. */
enum Style {
    ERROR("1;31"),
    WARNING("1;33"),
    ACCENT("36");

    private final String code;

    Style(String code) {
        this.code = code;
    }

    String start() {
        return "\033[" + code + "m";
    }
}
