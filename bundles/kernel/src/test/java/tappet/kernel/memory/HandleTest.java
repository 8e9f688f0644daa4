package tappet.kernel.memory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HandleTest {
    private static final Area WORDS = Area.of("D", CellType.INT16, 2);

    private final DeviceMemory words = new DeviceMemory(new MemoryLayout(List.of(WORDS)));

    @ParameterizedTest
    @EnumSource(value = CellType.class, names = "REAL", mode = EnumSource.Mode.EXCLUDE)
    void anyFieldBehavesAsBitsOfOneLongString(CellType type) {
        int size = 192 / type.bits();
        Area guard = Area.of("G", CellType.INT32, 1);
        DeviceMemory memory = new DeviceMemory(new MemoryLayout(List.of(guard, Area.of("A", type, size))));
        BitSet model = new BitSet();
        Random random = new Random(type.ordinal());
        for (int round = 0; round < 3000; round++) {
            int width = 1 + random.nextInt(Address.MAX_INTEGER_WIDTH);
            int start = random.nextInt(192 - width + 1);
            boolean signed = random.nextBoolean();
            Address.Format format = signed ? Address.Format.SIGNED : Address.Format.UNSIGNED;
            Handle handle = memory.handle(new Address("A", start / type.bits(), start % type.bits(), width, format));
            assertEquals(field(model, start, width, false), handle.readBits());
            assertEquals(field(model, start, width, signed), handle.read());
            boolean plain = width == type.bits() && start % width == 0 && signed == type.signed();
            assertEquals(plain ? 1 + start / width : -1, handle.plainCell());

            long bits = random.nextLong();
            handle.writeBits(bits);
            for (int i = 0; i < width; i++) {
                model.set(start + i, (bits >> i & 1) == 1);
            }
            for (int cell = 0; cell < size; cell++) {
                assertEquals(field(model, cell * type.bits(), type.bits(), type.signed()), memory.cells()[1 + cell]);
            }
        }
        assertEquals(0, memory.cells()[0]);
    }

    private static long field(BitSet model, int start, int width, boolean signed) {
        long value = model.get(start, start + width).stream()
                .mapToLong(bit -> 1L << bit)
                .sum();
        return signed && model.get(start + width - 1) ? value - (1L << width) : value;
    }

    @ParameterizedTest
    @CsvSource({"2.5, 3", "-2.5, -3", "2.49, 2", "40000, 32767", "-1e30, -32768", "Infinity, 32767", "NaN, 0"})
    void anIntegerRoundsAndStopsAtItsLimits(double written, int stored) {
        words.cells()[0] = 99;
        words.handle(Address.of(WORDS, 0)).write(written);
        assertArrayEquals(new int[] {stored, 0}, words.cells());
    }

    @ParameterizedTest
    @CsvSource({"0.1, 8", "-7, 8", "0, 0", "NaN, 0"})
    void aBitIsOnForAnythingButZero(double written, int word) {
        words.handle(Address.bitOf(WORDS, 0, 3)).write(written);
        assertEquals(word, words.cells()[0]);
    }

    @Test
    void aFloatHasItsLowWordFirst() {
        Handle handle = words.handle(Address.of(WORDS, 0).viewedAs(32, Address.Format.FLOAT));
        handle.write(-1.5);
        assertArrayEquals(new int[] {0, (short) 0xBFC0}, words.cells());
        assertEquals(-1.5, handle.read());
    }
}
