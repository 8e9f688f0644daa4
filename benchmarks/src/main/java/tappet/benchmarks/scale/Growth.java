package tappet.benchmarks.scale;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import tappet.benchmarks.Figure;
import tappet.benchmarks.Samples;
import tappet.machine.LoadException;

/**
 * Compares the cost of a job at ten times its usual size with that at the usual size.
 *
 * @param least a size whose cost is all fixed, and is taken from both; 0 if there is no fixed cost
 * @param steady whether the job is cycles, which allocate nothing and count only once they are fully compiled
 */
record Growth(String name, int least, int usual, boolean steady, Maker maker) {
    private static final int FACTOR = 10;
    private static final double TARGET = 15;
    private static final int LEAST_ROUNDS = 7;
    private static final long LEAST_WORK_NS = 1_500_000_000;
    private static final long WINDOW_NS = 200_000_000;
    private static final long WARM_UP_NS = 600_000_000;
    private static final long STEADY_WARM_UP_NS = 5_000_000_000L;
    private static final OperatingSystemMXBean PROCESS =
            (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

    interface Maker {
        Job ofSize(int size) throws IOException, LoadException;
    }

    List<Figure> measure() throws IOException, InterruptedException, LoadException {
        List<Job> jobs = List.of(
                least == 0 ? () -> Cost.NONE : maker.ofSize(least), maker.ofSize(usual), maker.ofSize(FACTOR * usual));
        // Scattered among the garbage of its loading, a machine would miss the cache as no settled one does.
        System.gc();
        warmUp(jobs);
        List<List<Cost>> rounds = new ArrayList<>();
        for (long worked = 0; rounds.size() < LEAST_ROUNDS || worked < LEAST_WORK_NS; ) {
            List<Cost> costs = round(jobs);
            rounds.add(costs);
            worked += costs.stream().mapToLong(Cost::nanos).sum();
        }
        String label = name.replace("#", FACTOR * usual + " / " + usual);
        Figure time =
                Figure.of(label + ", time", ratio(rounds, Cost::nanos), "").atMost(TARGET);
        Figure memory = steady
                ? Figure.of("  allocated at " + FACTOR * usual, median(rounds, 2, Cost::bytes), "bytes")
                        .atMost(0)
                : Figure.of("  allocated", ratio(rounds, Cost::bytes), "").atMost(TARGET);
        return List.of(time, memory);
    }

    /** Goes on until the JIT, which is all else that the process does, has come to rest. */
    private void warmUp(List<Job> jobs) throws IOException, InterruptedException, LoadException {
        for (long left = steady ? STEADY_WARM_UP_NS : WARM_UP_NS; left > 0; ) {
            long before = PROCESS.getProcessCpuTime();
            long worked = 0;
            while (worked < WINDOW_NS) {
                worked += round(jobs).stream().mapToLong(Cost::nanos).sum();
            }
            if (PROCESS.getProcessCpuTime() - before < worked + worked / 10) {
                return;
            }
            left -= worked;
        }
    }

    private static List<Cost> round(List<Job> jobs) throws IOException, InterruptedException, LoadException {
        List<Cost> costs = new ArrayList<>();
        for (Job job : jobs) {
            costs.add(job.run());
        }
        return costs;
    }

    private static double ratio(List<List<Cost>> rounds, ToLongFunction<Cost> part) {
        double fixed = median(rounds, 0, part);
        double usual = median(rounds, 1, part) - fixed;
        // A cost that drowns in the fixed one must not pass as a small ratio.
        return usual > 0 ? (median(rounds, 2, part) - fixed) / usual : Double.NaN;
    }

    private static double median(List<List<Cost>> rounds, int job, ToLongFunction<Cost> part) {
        Samples samples = new Samples();
        rounds.forEach(round -> samples.add((double) part.applyAsLong(round.get(job))));
        return samples.median();
    }
}
