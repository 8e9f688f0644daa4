package tappet.monitor.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.lang.invoke.VarHandle;
import java.net.HttpURLConnection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import tappet.kernel.cycle.Cycle;
import tappet.machine.Machine;
import tappet.machine.Readout;
import tappet.machine.Signal;

/**
 * Samples the names that scopes ask for in every cycle, into a ring that the cycle overwrites without regard to any
 * reader. So a page that stalls costs nothing, and loses only its own samples.
 */
final class Recorder implements Runnable {
    static final int CYCLES_KEPT = 1 << 14;
    static final int MAX_TRACKS = 64;
    static final long IDLE_NS = 10_000_000_000L;

    private static final int MAX_NAMES = 16;
    private static final int TIME_COLUMN = 0;
    private static final int ROW_LENGTH = 1 + MAX_TRACKS;

    private final Machine machine;
    private final Cycle cycle;
    private final Map<String, Track> byName = new HashMap<>();
    /** The number of the first sample: its time in microseconds, and so above all of a monitor that this one replaces. */
    private final long begun;

    private final AtomicLong recorded;

    /** A cycle's values lie side by side: after its sleep the caches are cold, and it pays for each page that it touches. */
    private final double[] ring = new double[CYCLES_KEPT * ROW_LENGTH];

    private volatile Plan plan = Plan.of(List.of());

    // The cycle's own copy of the plan.
    private Plan adopted = plan;
    private Readout readout = plan.readout();
    private int columnsInUse;

    private static final class Track {
        private final Signal signal;
        private final int column;
        private volatile long first = Long.MAX_VALUE;
        private long askedNs;

        Track(Signal signal, int column) {
            this.signal = signal;
            this.column = column;
        }
    }

    /** The readout has a signal for each column of values up to the last one in use. */
    private record Plan(List<Track> tracks, Readout readout, int columns) {
        static Plan of(Collection<Track> tracks) {
            int columns = tracks.stream().mapToInt(track -> track.column).max().orElse(0);
            Signal[] signals = new Signal[columns];
            // Nobody reads a free column, so any signal will do for it.
            tracks.stream().findAny().ifPresent(track -> Arrays.fill(signals, track.signal));
            tracks.forEach(track -> signals[track.column - 1] = track.signal);
            return new Plan(List.copyOf(tracks), new Readout(List.of(signals)), columns);
        }
    }

    Recorder(Machine machine) {
        this.machine = machine;
        cycle = machine.cycle();
        begun = cycle.nowNs() / 1000;
        recorded = new AtomicLong(begun);
        machine.attach(Cycle.Phase.OBSERVE, this);
    }

    JsonObject samples(Body body) {
        List<Track> wanted = subscribe(body.texts("names", MAX_NAMES));
        long end = recorded.get();
        long after = body.has("after") ? body.whole("after") : end;
        long copied = after > end ? end : Math.max(after, Math.max(begun, end - CYCLES_KEPT));
        int count = (int) (end - copied);
        double[] times = copy(TIME_COLUMN, begun, copied, count);
        List<double[]> columns = wanted.stream()
                .map(track -> copy(track.column, track.first, copied, count))
                .toList();

        VarHandle.acquireFence();
        int overwritten = (int) Math.min(count, Math.max(0, recorded.get() + 1 - CYCLES_KEPT - copied));
        return Json.object(
                "next",
                end,
                "time",
                numbers(times, overwritten),
                "values",
                Json.array(columns, column -> numbers(column, overwritten)),
                "lost",
                copied + overwritten != after);
    }

    synchronized void tidy(long nowNs) {
        if (byName.values().removeIf(track -> nowNs - track.askedNs > IDLE_NS)) {
            plan = Plan.of(byName.values());
        }
    }

    void close() {
        machine.detach(this);
    }

    private synchronized List<Track> subscribe(List<String> names) {
        Map<String, Signal> added = new HashMap<>();
        names.stream().filter(name -> !byName.containsKey(name)).forEach(name -> added.put(name, machine.signal(name)));
        if (byName.size() + added.size() > MAX_TRACKS) {
            throw new Denial(
                    HttpURLConnection.HTTP_UNAVAILABLE,
                    "the scopes of all pages may sample " + MAX_TRACKS + " names together");
        }
        if (!added.isEmpty()) {
            added.forEach((name, signal) -> byName.put(name, new Track(signal, freeColumn())));
            plan = Plan.of(byName.values());
        }
        List<Track> wanted = names.stream()
                .map(name -> Objects.requireNonNull(byName.get(name)))
                .toList();
        wanted.forEach(track -> track.askedNs = System.nanoTime());
        return wanted;
    }

    private int freeColumn() {
        BitSet taken = new BitSet();
        byName.values().forEach(track -> taken.set(track.column));
        return taken.nextClearBit(TIME_COLUMN + 1);
    }

    /** The part of each cycle. */
    @Override
    @SuppressWarnings("ReferenceEquality") // Only a new plan matters.
    public void run() {
        long number = recorded.getPlain();
        if (plan != adopted) {
            adopt(plan, number);
        }
        int row = rowOf(number);
        ring[row + TIME_COLUMN] = (double) cycle.nowNs() / 1e9;
        for (int i = 0; i < columnsInUse; i++) {
            ring[row + 1 + i] = readout.read(i);
        }
        recorded.setRelease(number + 1);
    }

    private void adopt(Plan next, long number) {
        adopted = next;
        readout = next.readout();
        columnsInUse = next.columns();
        for (int i = 0; i < next.tracks().size(); i++) {
            Track track = next.tracks().get(i);
            track.first = Math.min(track.first, number);
        }
    }

    /** Before its first row, a column holds nothing or another name's values. */
    private double[] copy(int column, long first, long from, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> from + i < first ? Double.NaN : ring[rowOf(from + i) + column]);
        return values;
    }

    private static JsonArray numbers(double[] values, int from) {
        JsonArray array = new JsonArray(values.length - from);
        for (int i = from; i < values.length; i++) {
            array.add(Json.number(values[i]));
        }
        return array;
    }

    private static int rowOf(long number) {
        return (int) (number & (CYCLES_KEPT - 1)) * ROW_LENGTH;
    }
}
