package tappet.kernel.cycle;

/**
 * How long before its due time the cycle ends its sleep, to spin for the rest. Sleeps end late by an amount that depends on
 * the system and on the thread's priority, so the margin follows their median, and the spinning costs the same everywhere.
 */
final class WakeMargin {
    /** The usual spin, and so how much later than usual a sleep may end without harm. */
    private static final long SPIN_NS = 85_000;

    private static final long MAX_NS = 250_000;
    private static final long STEP_NS = 500;

    private final long limitNs;
    private long marginNs;

    WakeMargin(long periodNs) {
        limitNs = Math.min(MAX_NS, periodNs / 4);
        marginNs = limitNs;
    }

    long ns() {
        return marginNs;
    }

    void overslept(long lateNs) {
        marginNs = Math.min(limitNs, marginNs + (lateNs + SPIN_NS > marginNs ? STEP_NS : -STEP_NS));
    }
}
