package tappet.benchmarks.monitor;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import tappet.kernel.cycle.Cycle;
import tappet.kernel.memory.Handle;
import tappet.machine.Machine;

/** Takes the whole work of each cycle, as the kernel has timed it, and changes one input in every cycle. */
final class CycleMeter {
    private static final int INPUTS = 128;

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final Machine machine;
    private final List<Handle> inputs;
    private final Random random = new Random(1);
    private volatile long[] wanted = new long[0];
    private volatile int taken;
    private volatile long threadId;
    private long totalNs;

    record Turn(double medianMicros, double meanMicros, long allocatedBytes) {}

    CycleMeter(Machine machine) {
        this.machine = machine;
        inputs = IntStream.range(0, INPUTS)
                .mapToObj(i -> machine.resolve("X" + Integer.toOctalString(i)))
                .toList();
        machine.attach(Cycle.Phase.INPUT, this::onCycle);
    }

    Turn measure(int cycles) throws InterruptedException {
        long allocatedBefore = threads.getThreadAllocatedBytes(threadId);
        long[] workNs = new long[cycles];
        taken = 0;
        wanted = workNs;
        while (taken < cycles) {
            TimeUnit.NANOSECONDS.sleep((cycles - taken) * machine.periodNs());
        }
        wanted = new long[0];
        long allocated = threads.getThreadAllocatedBytes(threadId) - allocatedBefore;
        Arrays.sort(workNs);
        return new Turn(
                (double) workNs[cycles / 2] / 1000,
                (double) Arrays.stream(workNs).sum() / cycles / 1000,
                allocated);
    }

    private void onCycle() {
        threadId = Thread.currentThread().getId();
        long total = machine.cycle().work().totalNs();
        long[] workNs = wanted;
        int next = taken;
        if (next < workNs.length) {
            workNs[next] = total - totalNs;
            taken = next + 1;
        }
        totalNs = total;
        Handle input = inputs.get(random.nextInt(INPUTS));
        input.writeBits(~input.readBits());
    }
}
