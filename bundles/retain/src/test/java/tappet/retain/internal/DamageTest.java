package tappet.retain.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tappet.kernel.memory.Area;
import tappet.kernel.memory.CellType;

class DamageTest {
    /** Several pages, so that a write can be torn between them. */
    private static final Area LARGE = Area.of("W", CellType.INT16, 8000).retaining(8, 7999);

    @TempDir
    Path directory;

    /** Stores so many bytes more, and then is full. */
    private static final class FillingDisk implements Disk.Medium {
        volatile int room = Integer.MAX_VALUE;

        @Override
        public int write(FileChannel file, ByteBuffer bytes, long position) throws IOException {
            if (room == 0) {
                throw new IOException("No space left on device");
            }
            int written = file.write(bytes.slice().limit(Math.min(room, bytes.remaining())), position);
            bytes.position(bytes.position() + written);
            room -= written;
            return written;
        }
    }

    @Test
    void theOtherCopyOpensWhenOneIsCutOrFlipped() throws Exception {
        Random random = new Random(2);
        for (int round = 0; round < 24; round++) {
            Path home = Files.createDirectory(directory.resolve("round" + round));
            saveOneThenTwo(home);
            boolean newer = random.nextBoolean();
            byte[] bad = damage(home.resolve(newer ? "state/retain/b.bin" : "state/retain/a.bin"), random);
            try (Rig rig = Rig.idle(home, LARGE).open()) {
                assertEquals(newer ? 1 : 2, rig.get("W8"));
                assertEquals(newer ? 1 : 2, rig.get("W7999"));
                rig.scan().assertReportedOnce("is damaged");
            }
            assertArrayEquals(bad, Files.readAllBytes(home.resolve("state/retain/damaged-1.bin")));
            assertTrue(new Store(home.resolve("state"), Disk.Medium.REAL).foundBoth());
        }
    }

    @Test
    void withoutAGoodCopyEveryStartIsRefusedUntilTheUserActs() throws Exception {
        saveOneThenTwo(directory);
        Path files = directory.resolve("state/retain");
        byte[] bad = damage(files.resolve("a.bin"), new Random(3));
        Files.write(files.resolve("b.bin"), new byte[0]);
        for (int start = 0; start < 3; start++) {
            String message = assertThrows(IOException.class, () -> Rig.idle(directory, LARGE))
                    .getMessage();
            assertTrue(message.endsWith("rename " + files + " to " + files + "-damaged-1"), message);
        }
        assertArrayEquals(bad, Files.readAllBytes(files.resolve("a.bin")));
        Files.move(files, directory.resolve("state/retain-damaged-1"));
        assertEquals(0, Rig.idle(directory, LARGE).get("W8"));
    }

    @Test
    void aWriteTornAtAnyByteLeavesTheLastGoodState() throws Exception {
        Random random = new Random(4);
        for (int round = 0; round < 24; round++) {
            Path home = Files.createDirectory(directory.resolve("round" + round));
            FillingDisk disk = new FillingDisk();
            Rig rig = Rig.idle(home, LARGE);
            Saver saver = rig.saver(disk);
            int good = round % 4;
            for (int value = 1; value <= good; value++) {
                save(rig, saver, value);
            }
            disk.room = random.nextInt(7000);
            save(rig, saver, 99);
            assertTrue(saver.trouble().isPresent());
            Rig next = Rig.idle(home, LARGE);
            assertEquals(good, next.get("W8"));
            assertEquals(good, next.get("W7999"));
        }
    }

    @Test
    void aFullDiskShowsAsTroubleAndSavingResumesByItself() throws Exception {
        saveOneThenTwo(directory);
        FillingDisk disk = new FillingDisk();
        disk.room = 100;
        try (Rig rig = Rig.idle(directory, LARGE).open(disk)) {
            rig.set("W8", 3).scan();
            await(() -> rig.keeper().trouble().isPresent());
            assertTrue(rig.keeper().trouble().orElseThrow().endsWith("no space left on device"));
            assertEquals(2, storedW8());
            disk.room = Integer.MAX_VALUE;
            await(() -> rig.keeper().trouble().isEmpty());
            assertEquals(3, storedW8());
        }
    }

    @Test
    void savingOutlivesAFullHeap() throws Exception {
        AtomicBoolean full = new AtomicBoolean(true);
        Rig rig = Rig.idle(directory, LARGE);
        Saver saver = rig.saver((file, bytes, position) -> {
            if (full.get()) {
                throw new OutOfMemoryError();
            }
            return file.write(bytes, position);
        });
        save(rig, saver, 7);
        assertTrue(saver.trouble().orElseThrow().contains("out of memory"));
        full.set(false);
        saver.catchUp();
        assertEquals(7, storedW8());
    }

    @Test
    void repeatedFailuresGiveOneReportAndTheEndSaysWhatWasLost() throws Exception {
        FillingDisk disk = new FillingDisk();
        Rig rig = Rig.idle(directory, LARGE);
        Saver saver = rig.saver(disk);
        save(rig, saver, 1);
        disk.room = 0;
        save(rig, saver, 2);
        save(rig, saver, 3);
        saver.finish();
        rig.assertReportedOnce("cannot save");
        rig.assertReportedOnce("the last retentive values are not saved");
        assertEquals(1, storedW8());
    }

    @Test
    void onlyChangedPagesAreWrittenAndNothingWithoutAChange() throws Exception {
        saveOneThenTwo(directory);
        FillingDisk disk = new FillingDisk();
        Rig rig = Rig.idle(directory, LARGE);
        Saver saver = rig.saver(disk);
        save(rig, saver, 2);
        save(rig, saver, 2);
        saver.finish();
        assertEquals(Integer.MAX_VALUE, disk.room);
        // The older copy holds 1 in W7999, so just the page with the header and W8 differs.
        rig.set("W8", 5).set("W7999", 1).scan();
        saver.catchUp();
        assertEquals(4096, Integer.MAX_VALUE - disk.room);
    }

    private long storedW8() throws IOException {
        return new Store(directory.resolve("state"), Disk.Medium.REAL)
                .found()
                .blocks()
                .get(0)
                .values()
                .get(0);
    }

    private static void await(BooleanSupplier condition) {
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> {
            while (!condition.getAsBoolean()) {
                Thread.sleep(5);
            }
        });
    }

    private static void saveOneThenTwo(Path home) throws Exception {
        Rig rig = Rig.idle(home, LARGE);
        Saver saver = rig.saver(Disk.Medium.REAL);
        save(rig, saver, 1);
        save(rig, saver, 2);
    }

    private static void save(Rig rig, Saver saver, int value) {
        rig.set("W8", value).set("W7999", value).scan();
        saver.catchUp();
    }

    private static byte[] damage(Path file, Random random) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        if (random.nextBoolean()) {
            bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
        } else {
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        }
        Files.write(file, bytes);
        return bytes;
    }
}
