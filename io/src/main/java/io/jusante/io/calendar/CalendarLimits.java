package io.jusante.io.calendar;

/** The sizes past which stages.json is refused. They lie well above those of real studies. */
public final class CalendarLimits {
    public static final int STAGES = 10_000;
    static final int BLOCKS_PER_STAGE = 10_000;
    public static final int OPENINGS_PER_STAGE = 100_000;
    static final int NODES = 1_000_000;
    static final int SEASONS = 366;

    private CalendarLimits() {}
}
