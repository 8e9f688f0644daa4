package tappet.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tappet.benchmarks.Benchmark;
import tappet.benchmarks.BenchmarkException;
import tappet.benchmarks.Checkout;
import tappet.benchmarks.Figure;
import tappet.benchmarks.Jars;
import tappet.benchmarks.ModbusLoad;
import tappet.benchmarks.Processes;
import tappet.benchmarks.RunningMachine;
import tappet.benchmarks.Samples;
import tappet.benchmarks.ladder.FullProgram;
import tappet.benchmarks.monitor.Pages;

/** A machine and a C loop on {@code clock_nanosleep} take turns at a 1 ms cycle, with the same priority and load. */
public final class LatenessBenchmark implements Benchmark {
    private static final int STEPS = 16_000;
    private static final int TURNS = 6;
    private static final int TURN_MILLIS = 3_000;
    private static final int SETTLE_MILLIS = 300;
    private static final int WARM_UP_MILLIS = 15_000;
    private static final int REAL_TIME_PRIORITY = 49;
    private static final double PERCENTILE = 0.99;

    private record Served(RunningMachine machine, int port) implements AutoCloseable {
        @Override
        public void close() {
            machine.close();
        }
    }

    private interface Turn {
        void take() throws IOException, InterruptedException;
    }

    @Override
    public String name() {
        return "lateness";
    }

    @Override
    public List<Figure> run(Checkout checkout) throws IOException, InterruptedException {
        Path directory = Files.createTempDirectory(checkout.directoryOf(this), "");
        String loop = Processes.compile(LatenessBenchmark.class, "wake.c", directory);
        List<Figure> figures = new ArrayList<>();
        // In C's turns the machine is frozen, and the load goes to a twin whose cycle hardly ever runs.
        try (Pages.Child pages = new Pages.Child();
                Served twin = serve(checkout, directory.resolve("twin"), "10ms", 0)) {
            under(twin, pages, () -> Thread.sleep(WARM_UP_MILLIS));
            for (int priority : List.of(REAL_TIME_PRIORITY, 0)) {
                try (Served served = serve(checkout, directory.resolve("priority-" + priority), "1ms", priority)) {
                    if (priority > 0 && !served.machine().notes().contains("thread: real-time priority")) {
                        System.err.println("lateness: this system allows no real-time priority");
                        continue;
                    }
                    under(served, pages, () -> Thread.sleep(WARM_UP_MILLIS));
                    List<String> command =
                            List.of("chrt", priority > 0 ? "--fifo" : "--other", "" + priority, loop, "" + TURN_MILLIS);
                    String kind = priority > 0 ? "real-time priority" : "normal priority";
                    figures.addAll(compare(kind + ", idle", served, twin, command, null));
                    figures.addAll(compare(kind + ", loaded", served, twin, command, pages));
                }
            }
        }
        return figures;
    }

    private static List<Figure> compare(
            String label, Served served, Served twin, List<String> loop, Pages.@Nullable Child pages)
            throws IOException, InterruptedException {
        RunningMachine machine = served.machine();
        Samples ours = new Samples();
        Samples theirs = new Samples();
        Samples cycleCpu = new Samples();
        Samples processCpu = new Samples();
        for (int turn = 0; turn < TURNS; turn++) {
            under(served, pages, () -> {
                machine.measure();
                long startedNs = System.nanoTime();
                long cycleNs = machine.cycleCpuNs();
                long processNs = machine.processCpuNs();
                Thread.sleep(TURN_MILLIS);
                double percent = (double) (System.nanoTime() - startedNs) / 100;
                cycleCpu.add((double) (machine.cycleCpuNs() - cycleNs) / percent);
                processCpu.add((double) (machine.processCpuNs() - processNs) / percent);
                addMicros(machine.measure(), ours);
            });
            machine.signal("STOP");
            try {
                under(twin, pages, () -> addMicros(Processes.run(loop.toArray(String[]::new)), theirs));
            } finally {
                machine.signal("CONT");
            }
        }
        Figure process = Figure.of(label + ": CPU of the process", processCpu.median(), "%");
        return List.of(
                Figure.of(label + ": 99th percentile, Tappet", ours.quantile(PERCENTILE), "us"),
                Figure.of(label + ": 99th percentile, C", theirs.quantile(PERCENTILE), "us"),
                Figure.of(label + ": Tappet / C", ours.quantile(PERCENTILE) / theirs.quantile(PERCENTILE), "")
                        .atMost(0.5),
                Figure.of(label + ": CPU of the cycle thread", cycleCpu.median(), "%")
                        .atMost(15),
                pages == null ? process.atMost(15) : process);
    }

    /** Without pages there is no load. */
    private static void under(Served served, Pages.@Nullable Child pages, Turn turn)
            throws IOException, InterruptedException {
        if (pages == null) {
            Thread.sleep(SETTLE_MILLIS);
            turn.take();
            return;
        }
        try (ModbusLoad load = new ModbusLoad(served.port())) {
            pages.open(served.machine().link());
            pages.keepPolling();
            Thread.sleep(SETTLE_MILLIS);
            turn.take();
            pages.leave();
            if (load.breaks() > 0 || load.answers() == 0) {
                throw new BenchmarkException("Modbus requests have failed");
            }
        }
    }

    private static void addMicros(String nanoseconds, Samples samples) {
        Pattern.compile("\\s+")
                .splitAsStream(nanoseconds.strip())
                .forEach(ns -> samples.add(Double.parseDouble(ns) / 1e3));
    }

    private static Served serve(Checkout checkout, Path directory, String cycle, int priority)
            throws IOException, InterruptedException {
        int port = Processes.freePort();
        Files.writeString(Files.createDirectories(directory).resolve("program.il"), FullProgram.of(STEPS));
        Files.writeString(directory.resolve("machine.json"), """
                {"cycle": "%s", "realTime": {"priority": %d}, "monitor": {"port": 0},
                 "units": {"plc": {"dialect": "rx3u", "program": "program.il"}},
                 "io": [{"transport": "modbus-tcp", "role": "slave", "port": %d}]}
                """.formatted(cycle, priority, port));
        Jars.packProbe(LatenessProbe.class, directory.resolve("probe.jar"));
        return new Served(new RunningMachine(checkout, directory, "", "--bundle", "probe.jar"), port);
    }
}
