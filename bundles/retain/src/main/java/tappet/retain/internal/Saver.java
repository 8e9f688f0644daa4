package tappet.retain.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tappet.kernel.memory.MemoryLayout;
import tappet.machine.Heap;
import tappet.machine.Machine;
import tappet.text.FileErrors;

/** Brings the store up to date with the snapshots. One thread uses it; any may ask for its {@link #trouble}. */
final class Saver {
    private final Machine machine;
    private final Sampler sampler;
    private final Store store;

    /** The layouts for which the start has placed the stored values and reported the rest; none in an upgrade. */
    private List<MemoryLayout> restoredFor;

    private List<MemoryLayout> layouts = List.of();
    private List<Block> places = List.of();
    private List<Block> blocks;
    private long takenMillis;
    private @Nullable Snapshot waiting;
    private boolean unsaved;
    private boolean copiesDiffer;
    private volatile @Nullable String trouble;

    Saver(Machine machine, Sampler sampler, Store store) {
        this.machine = machine;
        this.sampler = sampler;
        this.store = store;
        restoredFor = machine.started() ? List.of() : Places.layoutsOf(machine.units());
        blocks = store.found().blocks();
        takenMillis = store.found().takenMillis();
        unsaved = !blocks.isEmpty() && !store.foundBoth();
    }

    Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** Saves the newest snapshot if it differs from the last, or what an earlier call failed to save. */
    void catchUp() {
        try {
            absorb();
            if (unsaved) {
                store.save(takenMillis, blocks);
                unsaved = false;
                copiesDiffer = true;
            }
            if (trouble != null) {
                trouble = null;
                machine.report("retentive memory is being saved again");
            }
        } catch (IOException e) {
            fail(FileErrors.describe(e));
        } catch (RuntimeException e) {
            fail(e.toString());
        } catch (OutOfMemoryError e) {
            // Mostly another thread's work has filled the heap, and only for a moment.
            fail(Heap.exhausted());
        }
    }

    /** Leaves the last state in both copies, so that damage to one of them at rest loses nothing. */
    void finish() {
        catchUp();
        if (trouble != null) {
            machine.report("error: the last retentive values are not saved; " + store.directory()
                    + " holds older ones, if any");
        } else if (copiesDiffer) {
            unsaved = true;
            catchUp();
        }
    }

    private void absorb() throws IOException {
        Snapshot newer = sampler.poll();
        Snapshot snapshot = newer == null ? waiting : newer;
        if (snapshot == null) {
            return;
        }
        waiting = snapshot;
        unsaved |= snapshot.layouts().equals(layouts) ? snapshot.copyTo(places) : rearrange(snapshot);
        takenMillis = snapshot.takenMillis();
        waiting = null;
    }

    /** Follows new layouts, carrying along what they have no place for, and tells whether the content changed. */
    private boolean rearrange(Snapshot snapshot) throws IOException {
        List<Block> next = Places.of(machine.units(), snapshot.layouts());
        snapshot.copyTo(next);
        if (!snapshot.layouts().equals(restoredFor)) {
            // A running program's memory is never written, so what it holds now takes the place of older values.
            List<Block> superseded = Places.returning(blocks, next);
            if (!superseded.isEmpty()) {
                Path file = store.keepSuperseded(takenMillis, superseded);
                Block.describe(superseded)
                        .forEach(cells -> machine.report("warning: running values replace the retained ones of " + cells
                                + "; those are kept in " + file));
            }
            Places.reportUnplaced(
                    Places.unplaced(
                            blocks.stream().filter(block -> !block.unplaced()).toList(), next),
                    store,
                    machine);
        }
        List<Block> before = blocks;
        blocks = Stream.concat(next.stream(), Places.unplaced(before, next).stream())
                .toList();
        places = next;
        layouts = snapshot.layouts();
        restoredFor = List.of();
        return !blocks.equals(before);
    }

    private void fail(String cause) {
        boolean first = trouble == null;
        trouble = "cannot save retentive memory in " + store.directory() + ": " + cause;
        if (first) {
            machine.report("warning: " + trouble + "; saving resumes when it can");
        }
    }
}
