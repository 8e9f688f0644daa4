package tappet.benchmarks.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.concurrent.atomic.AtomicLong;
import tappet.kernel.cycle.Cycle;
import tappet.kernel.io.Transport;
import tappet.machine.Companion;
import tappet.machine.Machine;

/**
 * Runs inside the machine's process, and notes how late each cycle began. Each line on standard input makes it write the
 * nanoseconds of the cycles since the line before, as one line of standard output.
 */
public final class LatenessProbe implements Companion {
    @Override
    public String name() {
        return "lateness-probe";
    }

    @Override
    public Transport.Connection accompany(Machine machine) {
        return new Watch(machine.cycle());
    }

    private static final class Watch implements Transport.Connection {
        private static final int KEPT = 1 << 13;

        private final Cycle cycle;
        private final long[] latenessNs = new long[KEPT];
        private final AtomicLong cycles = new AtomicLong();
        private long totalNs;
        private long told;

        Watch(Cycle cycle) {
            this.cycle = cycle;
        }

        @Override
        public void open() {
            cycle.attach(Cycle.Phase.OBSERVE, this::note);
            Thread thread = new Thread(this::answer, "lateness-probe");
            thread.setDaemon(true);
            thread.start();
        }

        @Override
        public void close() {}

        private void note() {
            long total = cycle.lateness().totalNs();
            latenessNs[(int) (cycles.get() % KEPT)] = total - totalNs;
            totalNs = total;
            cycles.incrementAndGet();
        }

        private void answer() {
            new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(line -> {
                long end = cycles.get();
                StringBuilder figures = new StringBuilder();
                for (told = Math.max(told, end - KEPT / 2); told < end; told++) {
                    figures.append(latenessNs[(int) (told % KEPT)]).append(' ');
                }
                System.out.println(figures);
            });
        }
    }
}
