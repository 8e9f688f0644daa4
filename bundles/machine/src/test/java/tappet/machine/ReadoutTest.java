package tappet.machine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tappet.kernel.memory.Address;
import tappet.kernel.memory.Area;
import tappet.kernel.memory.CellType;
import tappet.kernel.memory.DeviceMemory;
import tappet.kernel.memory.MemoryLayout;

class ReadoutTest {
    private static final Area WORDS = Area.of("D", CellType.INT16, 2);

    @Test
    void everyViewFollowsItsCellThroughAChangeOfLayout() {
        DeviceMemory memory = new DeviceMemory(new MemoryLayout(List.of(WORDS)));
        Address first = Address.of(WORDS, 0);
        Readout readout = new Readout(List.of(
                Signal.in(memory, first, null, "D0"),
                Signal.in(memory, first, "u16", "D0:u16"),
                Signal.in(memory, first, "i32", "D0:i32"),
                new TimeSignal("time", () -> 1_500_000_000L)));
        for (int round = 1; round <= 4; round++) {
            if (round == 3) {
                memory.changeLayout(new DeviceMemory(new MemoryLayout(List.of(Area.of("M", CellType.BIT, 5), WORDS))));
            }
            memory.handle(first).write(-round);
            memory.handle(Address.of(WORDS, 1)).write(1);
            assertArrayEquals(
                    new double[] {-round, 65_536 - round, 2 * 65_536 - round, 1.5},
                    IntStream.range(0, 4).mapToDouble(readout::read).toArray());
        }
    }
}
