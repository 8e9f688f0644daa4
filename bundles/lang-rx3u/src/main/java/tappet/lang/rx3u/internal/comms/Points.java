package tappet.lang.rx3u.internal.comms;

import java.util.List;
import tappet.kernel.channel.Request;
import tappet.lang.ladder.ir.Arg;
import tappet.lang.ladder.ir.Operand;
import tappet.lang.rx3u.internal.device.Memory;

/** Moves coils and registers between a request and the devices of ADPRW's last operand. */
final class Points {
    /** Where a read may go. An upgrade may move the areas, so a request remembers a place in this list. */
    private static final List<String> TARGETS = List.of("D", "special D", "R", "M", "S", "Y");

    private static final int WORD_TARGETS = 3;
    private static final int[] STARTS =
            TARGETS.stream().mapToInt(Memory.LAYOUT::offset).toArray();

    private Points() {}

    /** The place in the list of an operand's area, or -1 if no read may go there. */
    static int targetArea(Operand operand) {
        for (int i = 0; i < STARTS.length; i++) {
            if (operand instanceof Operand.Cells device && device.span().first() == STARTS[i]) {
                return i;
            }
        }
        return -1;
    }

    /** How many devices that many points take: a word holds 16 coils. */
    static int devices(Arg data, int function, int count) {
        return Transaction.isForBits(function) && data.bits() > 1 ? wordsFor(count) : count;
    }

    static void gather(Arg data, int function, int count, int[] values) {
        for (int i = 0; i < count; i++) {
            if (function == Transaction.WRITE_COILS && data.bits() > 1) {
                values[i] = (data.get(i / Short.SIZE) >> (i % Short.SIZE)) & 1;
            } else if (Transaction.isForBits(function)) {
                values[i] = data.isOn(i) ? 1 : 0;
            } else {
                values[i] = data.get(i) & 0xFFFF;
            }
        }
    }

    /** Notes where the answer goes, since an index may change before it comes. */
    static void aim(int[] cells, Arg data) {
        int area = targetArea(data.operand());
        cells[Cells.TARGET_AREA] = area;
        cells[Cells.TARGET_INDEX] = data.offset() - STARTS[area];
    }

    /** Turns the words that took that many coils round, so that the first byte of each is its high one. */
    static void swapBytes(int[] cells, int coils) {
        int first = target(cells);
        for (int cell = first; cell < first + wordsFor(coils); cell++) {
            cells[cell] = Short.reverseBytes((short) cells[cell]);
        }
    }

    private static int wordsFor(int coils) {
        return (coils + Short.SIZE - 1) / Short.SIZE;
    }

    private static int target(int[] cells) {
        return STARTS[cells[Cells.TARGET_AREA]] + cells[Cells.TARGET_INDEX];
    }

    static void store(int[] cells, Request answered) {
        int first = target(cells);
        boolean packed = Transaction.isForBits(answered.function()) && cells[Cells.TARGET_AREA] < WORD_TARGETS;
        int[] values = answered.values();
        for (int i = 0; i < answered.count(); i++) {
            if (packed) {
                int cell = first + i / Short.SIZE;
                int bit = i % Short.SIZE;
                cells[cell] = (short) ((bit == 0 ? 0 : cells[cell]) | (values[i] << bit));
            } else {
                cells[first + i] = (short) values[i];
            }
        }
    }
}
