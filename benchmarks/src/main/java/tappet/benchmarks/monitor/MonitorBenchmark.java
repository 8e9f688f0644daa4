package tappet.benchmarks.monitor;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import tappet.benchmarks.Benchmark;
import tappet.benchmarks.BenchmarkException;
import tappet.benchmarks.Checkout;
import tappet.benchmarks.Figure;
import tappet.benchmarks.Samples;
import tappet.benchmarks.ladder.FullProgram;
import tappet.kernel.cycle.Cycle;
import tappet.kernel.io.Transport;
import tappet.lang.rx3u.internal.Rx3u;
import tappet.machine.Bundles;
import tappet.machine.LoadException;
import tappet.machine.Loader;
import tappet.machine.LoneProgram;
import tappet.machine.Machine;
import tappet.machine.MonitorSite;
import tappet.machine.Plugins;
import tappet.machine.Refusal;
import tappet.machine.Run;
import tappet.machine.SourceFiles;
import tappet.machine.Timing;
import tappet.monitor.internal.MonitorService;
import tappet.motion.internal.Engine;
import tappet.profile.trapezoid.internal.Trapezoid;

/**
 * Times the cycles of a full RX3U in real time, in turns without a monitor at work and with eleven pages open. The turns are
 * short, because a cycle's time drifts by a factor of two within seconds.
 */
public final class MonitorBenchmark implements Benchmark {
    private static final int STEPS = 16_000;

    /** The pages are opened anew for each visit, before the server hangs up on the stalled one. */
    private static final int VISITS = 3;

    private static final int ROUNDS_PER_VISIT = 150;
    private static final int CYCLES_PER_TURN = 100;
    private static final long WARM_UP_MILLIS = 30_000;

    private record Round(CycleMeter.Turn with, CycleMeter.Turn without) {}

    @Override
    public String name() {
        return "monitor";
    }

    @Override
    public List<Figure> run(Checkout checkout) throws IOException, InterruptedException {
        Machine machine = load(checkout.directoryOf(this));
        CycleMeter meter = new CycleMeter(machine);
        Run run = Run.start(machine, Run.FOREVER, () -> {});
        try {
            return figures(measure(machine, meter));
        } finally {
            run.stop();
            run.awaitEnd(Duration.ofSeconds(10));
        }
    }

    private static List<Round> measure(Machine machine, CycleMeter meter) throws IOException, InterruptedException {
        MonitorSite site = machine.monitorSite().orElseThrow();
        List<Runnable> usualTasks = observers(machine.cycle());
        Transport.Connection server = new MonitorService().serve(new LoneProgram(machine, new NoBundles()), site);
        server.open();
        List<Runnable> monitorTasks = new ArrayList<>(observers(machine.cycle()));
        monitorTasks.removeAll(usualTasks);
        if (monitorTasks.isEmpty()) {
            throw new BenchmarkException("the monitor's task in the cycle was not found");
        }
        List<Round> rounds = new ArrayList<>();
        try (Pages.Child pages = new Pages.Child()) {
            pages.open(site.link());
            pages.keepPolling();
            Thread.sleep(WARM_UP_MILLIS);
            pages.leave();
            for (int visit = 0; visit < VISITS; visit++) {
                pages.open(site.link());
                for (int round = 0; round < ROUNDS_PER_VISIT; round++) {
                    pages.pollOnce();
                    CycleMeter.Turn with = meter.measure(CYCLES_PER_TURN);
                    monitorTasks.forEach(machine::detach);
                    rounds.add(new Round(with, meter.measure(CYCLES_PER_TURN)));
                    monitorTasks.forEach(task -> machine.attach(Cycle.Phase.OBSERVE, task));
                }
                pages.leave();
            }
        } finally {
            server.close();
        }
        return rounds;
    }

    private static List<Figure> figures(List<Round> rounds) {
        Samples without = new Samples();
        Samples with = new Samples();
        Samples medians = new Samples();
        Samples means = new Samples();
        long allocated = 0;
        for (Round round : rounds) {
            without.add(round.without().medianMicros());
            with.add(round.with().medianMicros());
            medians.add(round.with().medianMicros() / round.without().medianMicros());
            means.add(round.with().meanMicros() / round.without().meanMicros());
            allocated += round.with().allocatedBytes();
        }
        return List.of(
                Figure.of("cycle without a monitor", without.median(), "us"),
                Figure.of("cycle with 10 pages and a stalled one", with.median(), "us"),
                Figure.of("with / without, median cycle", medians.median(), "").atMost(1.05),
                Figure.of("with / without, mean cycle", means.median(), ""),
                Figure.of("allocated on the cycle thread", (double) allocated, "bytes")
                        .atMost(0));
    }

    /** No contract lists a cycle's tasks, and a monitor takes too long to start for a new one in each turn. */
    private static List<Runnable> observers(Cycle cycle) {
        try {
            Method tasksOf = Cycle.class.getDeclaredMethod("tasksOf", Cycle.Phase.class);
            tasksOf.setAccessible(true);
            List<?> tasks = (List<?>) tasksOf.invoke(cycle, Cycle.Phase.OBSERVE);
            return tasks.stream().map(Runnable.class::cast).toList();
        } catch (ReflectiveOperationException e) {
            throw new BenchmarkException("cannot list the cycle's tasks: " + e);
        }
    }

    private static Machine load(Path directory) throws IOException {
        Files.writeString(directory.resolve("program.il"), FullProgram.of(STEPS));
        Path file = Files.writeString(directory.resolve("machine.json"), """
                {"units": {"plc": {"dialect": "rx3u", "program": "program.il"}}, "monitor": {"port": 0}}
                """);
        Loader loader = new Loader(
                Plugins.of(List.of(new Rx3u(), new Engine(), new Trapezoid(), new MonitorService())),
                new SourceFiles(null));
        try {
            return loader.machine(loader.files().read(file), Timing.REAL);
        } catch (LoadException e) {
            throw new BenchmarkException(String.valueOf(e.getMessage()));
        }
    }

    private static final class NoBundles implements Bundles {
        @Override
        public List<Info> list() {
            return List.of();
        }

        @Override
        public Staged stage(List<Jar> jars) throws Refusal {
            throw new Refusal("there is no framework");
        }

        @Override
        public <T> List<T> all(Class<T> type) {
            return List.of();
        }
    }
}
