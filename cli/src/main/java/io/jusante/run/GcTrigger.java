package io.jusante.run;

/**
 * Keeps the heap near the size of what is in use. Left alone, the JVM lets old garbage grow to its maximum heap, and
 * takes from the cuts, which live outside it, the memory that they need. Safe on any thread.
 */
final class GcTrigger {
    private static final long LEAST_GROWTH_BYTES = 192L << 20;

    private long usedAfterCollection = used();

    /** Collects once the heap has grown by half, and by enough to be worth a pause of about a tenth of a second. */
    synchronized void collectIfGrown() {
        if (used() - usedAfterCollection > Math.max(LEAST_GROWTH_BYTES, usedAfterCollection / 2)) {
            System.gc();
            usedAfterCollection = used();
        }
    }

    private static long used() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
