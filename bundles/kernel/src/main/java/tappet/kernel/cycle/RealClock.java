package tappet.kernel.cycle;

import java.util.TimeZone;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps cycles on a fixed grid of the system's monotonic time. Periods that were missed are not run afterwards: the
 * next cycle stands for all of them, so timers follow the clock and a stall is not followed by a burst.
 */
public final class RealClock implements Clock {
    private final long periodNs;
    private final WakeMargin margin;
    private final TimeZone zone = TimeZone.getDefault();
    private boolean started;
    private long dueNs;
    private long latenessNs;

    public RealClock(long periodNs) {
        this.periodNs = periodNs;
        margin = new WakeMargin(periodNs);
    }

    @Override
    public long periodNs() {
        return periodNs;
    }

    @Override
    public long awaitCycle() {
        long now = System.nanoTime();
        dueNs = (started ? dueNs : now) + periodNs;
        started = true;
        long wakeNs = dueNs - margin.ns();
        if (wakeNs - now > 0) {
            for (; wakeNs - now > 0; now = System.nanoTime()) {
                LockSupport.parkNanos(wakeNs - now);
            }
            margin.overslept(now - wakeNs);
        }
        for (; dueNs - now > 0; now = System.nanoTime()) {
            Thread.onSpinWait();
        }
        latenessNs = now - dueNs;
        long missedNs = latenessNs / periodNs * periodNs;
        dueNs += missedNs;
        return periodNs + missedNs;
    }

    @Override
    public long latenessNs() {
        return latenessNs;
    }

    @Override
    public long localTimeMillis() {
        long utc = System.currentTimeMillis();
        return utc + zone.getOffset(utc);
    }

    @Override
    public boolean realTime() {
        return true;
    }
}
