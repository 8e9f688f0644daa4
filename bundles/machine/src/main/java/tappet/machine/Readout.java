package tappet.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tappet.kernel.memory.DeviceMemory;
import tappet.kernel.memory.MemoryLayout;

/**
 * Reads the same signals in every cycle. After its sleep the cycle finds the caches cold and pays for each object that it
 * touches, so this goes straight to the cells where it can.
 */
public final class Readout {
    private final Signal[] signals;
    private final @Nullable DeviceMemory[] memories;
    private final @Nullable MemoryLayout[] layouts;
    private final int[] cells;

    /** Any thread may make one. */
    public Readout(List<Signal> signals) {
        this.signals = signals.toArray(Signal[]::new);
        memories = new DeviceMemory[signals.size()];
        layouts = new MemoryLayout[signals.size()];
        cells = new int[signals.size()];
    }

    /** As {@link Signal#read} of the signal at this place in the list. */
    @SuppressWarnings("ReferenceEquality") // Comparing the areas would be slow, and allocate.
    public double read(int index) {
        DeviceMemory memory = memories[index];
        return memory != null && memory.layout() == layouts[index]
                ? memory.cells()[cells[index]]
                : locateAndRead(index);
    }

    private double locateAndRead(int index) {
        if (signals[index] instanceof DeviceSignal device && device.handle().plainCell() >= 0) {
            cells[index] = device.handle().plainCell();
            memories[index] = device.handle().memory();
            layouts[index] = device.handle().memory().layout();
        }
        return signals[index].read();
    }
}
