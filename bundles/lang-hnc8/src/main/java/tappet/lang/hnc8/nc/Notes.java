package tappet.lang.hnc8.nc;

import tappet.lang.hnc8.internal.device.Memory;

/**
 * What the tie remembers between scans, in an area that no ladder can name. A running unit keeps it over an upgrade, so
 * the places must stay as they are.
 */
final class Notes {
    // Constant expressions, which Nc.areas() can read without initialising this class.
    static final String AREA = "tie";
    static final int SIZE = 4608;

    private static final int FIRST = Memory.LAYOUT.offset(AREA);

    // Of the whole unit
    static final int STARTED = FIRST;
    static final int CHANNEL_BITS = FIRST + 1;
    static final int AXIS_BITS = FIRST + 2;
    static final int LOAD_EVENT_WAS = FIRST + 3;
    /** For each handwheel, the logical axis that it moves plus 1, or 0. */
    static final int WHEEL_AXES = FIRST + 8;

    static final int WHEEL_PULSES = FIRST + 12;
    /** The table of {@link PlainVariables}. */
    static final int VARIABLES = FIRST + 1536;

    // Of a channel
    static final int MDI = 0;
    /** The G31 numbers that ESCBLK blocks signal, as bits. */
    static final int PROBES = 1;

    static final int CODE_GAP = 2;
    static final int RESET_WAS = 3;
    static final int RESET_WAIT = 4;
    static final int PANEL_WAS = 5;
    static final int PARTS_SHOWN = 6;
    static final int USER_INPUT_WAS = 7;
    static final int TOOL_WAS = 8;
    /** The M slots that hold a code, as bits. */
    static final int M_WAITING = 9;

    /** For each spindle, how long its S word is still shown. */
    static final int S_WAIT = 12;
    /** For each spindle and then for each axis, its logical number or -1. */
    static final int SPINDLE_NUMBERS = 16;

    static final int AXIS_NUMBERS = 20;

    // Of a logical axis
    static final int IS_SPINDLE = 0;
    static final int CHANNEL = 1;
    /** Its place among the channel's axes or spindles. */
    static final int INDEX = 2;
    /** SUBAXEN for a feed axis, and SPDLBUS or its like for a spindle. */
    static final int ALLOWED = 3;

    static final int MOVES_WERE = 4;
    static final int PMC_PHASE = 5;
    static final int HOME_WAS = 6;
    static final int HOME_PHASE = 7;
    /** The five values of {@link Gearing}, then its kind. */
    static final int GEARING = 8;

    static final int TARGET_WAS = 14;
    /** The halves of the setpoint and of the actual position, and whether they had just changed. */
    static final int POSITIONS_WERE = 15;

    static final int STEP_BARRED = 28;

    private static final int CHANNEL_STRIDE = 64;
    private static final int AXIS_STRIDE = 32;
    private static final int CHANNELS = FIRST + 64;
    private static final int AXES = FIRST + 512;

    private Notes() {}

    static int ofChannel(int channel, int note) {
        return CHANNELS + channel * CHANNEL_STRIDE + note;
    }

    static int ofAxis(int logical, int note) {
        return AXES + logical * AXIS_STRIDE + note;
    }

    /** Stores a value, and tells whether it differs from the one before. */
    static boolean changed(int[] cells, int note, int value) {
        int before = cells[note];
        cells[note] = value;
        return value != before;
    }

    /** Stores some bits, and gives those that were off before. */
    static int risen(int[] cells, int note, int bits) {
        int before = cells[note];
        cells[note] = bits;
        return bits & ~before;
    }

    /** Counts a number of scans down, and tells whether it is over. */
    static boolean elapsed(int[] cells, int note) {
        cells[note] = Math.max(0, cells[note] - 1);
        return cells[note] == 0;
    }
}
