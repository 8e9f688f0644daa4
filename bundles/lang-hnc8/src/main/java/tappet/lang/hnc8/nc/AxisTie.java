package tappet.lang.hnc8.nc;

import static tappet.lang.hnc8.nc.Words.g;
import static tappet.lang.hnc8.nc.Words.has;
import static tappet.lang.hnc8.nc.Words.signal;

import tappet.nc.signal.AxisSignal;
import tappet.nc.signal.ChannelSignal;
import tappet.nc.signal.Mode;

/** Turns a feed axis's G registers into its commands. */
final class AxisTie {
    private static final int PARAMETER_SPEED = 1;
    private static final int RAPID_SPEED = 2;
    private static final int[] STEP_BY_KEYS = {1, 10, 100, 1000};
    private static final int DOG_FROM_LADDER = 2;

    private final Usage usage;

    AxisTie(Usage usage) {
        this.usage = usage;
    }

    static boolean isEnabled(int[] cells, int logical) {
        return has(cells[g(logical, AxisWord.CONTROL)], AxisWord.ENABLE)
                && has(cells[g(logical, AxisWord.SERVO)], AxisWord.SERVO_ON);
    }

    /** The speed that G6 and G7 select, in mm/min. */
    static double selectedSpeed(int[] cells, double[] reals, int logical) {
        int channel = LogicalAxes.channel(cells, logical);
        int axis = LogicalAxes.index(cells, logical);
        int selected = Words.get32(cells, g(logical, AxisWord.JOG_SPEED));
        return switch (selected) {
            case PARAMETER_SPEED -> reals[AxisSignal.JOG_SPEED.cell(channel, axis)];
            case RAPID_SPEED -> reals[AxisSignal.RAPID_SPEED.cell(channel, axis)];
            default ->
                Math.max(0, selected) * Words.CYCLES_PER_MINUTE / reals[AxisSignal.COUNTS_PER_MM.cell(channel, axis)];
        };
    }

    void command(int[] cells, double[] reals, int logical) {
        int channel = LogicalAxes.channel(cells, logical);
        int axis = LogicalAxes.index(cells, logical);
        int control = cells[g(logical, AxisWord.CONTROL)];
        int modes = cells[g(logical, AxisWord.DRIVE)] & AxisWord.CONTROL_MODES;
        boolean unpositioned = modes != 0 && !has(modes, AxisWord.POSITION_CONTROL);
        reals[AxisSignal.SERVO_OFF.cell(channel, axis)] = signal(!isEnabled(cells, logical));
        reals[AxisSignal.PLUS_LIMIT.cell(channel, axis)] = signal(control, AxisWord.PLUS_LIMIT);
        reals[AxisSignal.MINUS_LIMIT.cell(channel, axis)] = signal(control, AxisWord.MINUS_LIMIT);
        reals[AxisSignal.PLUS_INHIBIT.cell(channel, axis)] =
                signal(unpositioned || has(control, AxisWord.PLUS_INHIBIT));
        reals[AxisSignal.MINUS_INHIBIT.cell(channel, axis)] =
                signal(unpositioned || has(control, AxisWord.MINUS_INHIBIT));
        reals[AxisSignal.HOME_DOG.cell(channel, axis)] = signal(control, AxisWord.HOME_DOG);
        reals[AxisSignal.LOCK.cell(channel, axis)] = signal(control, AxisWord.LOCK);
        reals[AxisSignal.SECOND_LIMITS.cell(channel, axis)] =
                signal(cells[g(logical, AxisWord.MOVES)], AxisWord.SECOND_LIMITS);
        Homing.command(cells, reals, logical);
        int homeSwitch = AxisSignal.HOME_SWITCH.cell(channel, axis);
        if (reals[AxisSignal.HOME.cell(channel, axis)] != 0
                && reals[homeSwitch] == 0
                && usage.writes(logical, AxisWord.CONTROL, AxisWord.HOME_DOG)) {
            reals[homeSwitch] = DOG_FROM_LADDER;
        }
        commandByHand(cells, reals, logical, channel, axis);
        Handwheels.commandAxis(cells, reals, logical);
        PmcMoves.command(cells, reals, logical);
    }

    private static void commandByHand(int[] cells, double[] reals, int logical, int channel, int axis) {
        boolean steps = reals[ChannelSignal.MODE.cell(channel)] == Mode.STEP;
        int step = freshStep(cells, logical, steps);
        int direction = steps ? step : cells[g(logical, AxisWord.JOG)];
        boolean keyed = axis < ChannelWord.LISTED_AXES;
        boolean plus = direction > 0 || (keyed && has(cells[g(channel, ChannelWord.PLUS_KEYS)], axis));
        boolean minus = direction < 0 || (keyed && has(cells[g(channel, ChannelWord.MINUS_KEYS)], axis));
        boolean moves = plus != minus;
        if (moves && steps) {
            reals[AxisSignal.JOG_FEED.cell(channel, axis)] = 0;
            reals[AxisSignal.STEP.cell(channel, axis)] =
                    stepSize(cells, reals, logical, channel) / Words.MICROMETRES_PER_MM;
        } else if (moves) {
            double speed = selectedSpeed(cells, reals, logical);
            boolean rapid = has(cells[g(channel, ChannelWord.PANEL)], ChannelWord.RAPID_KEY)
                    || Words.get32(cells, g(logical, AxisWord.JOG_SPEED)) == RAPID_SPEED;
            reals[AxisSignal.JOG_FEED.cell(channel, axis)] = rapid ? -1 : speed;
            moves = speed > 0;
        }
        reals[AxisSignal.PLUS.cell(channel, axis)] = signal(moves && plus);
        reals[AxisSignal.MINUS.cell(channel, axis)] = signal(moves && minus);
    }

    /** G5, unless it has stood since before step mode: a change of mode must not move the axis. */
    private static int freshStep(int[] cells, int logical, boolean steps) {
        int step = cells[g(logical, AxisWord.STEP)];
        int barred = Notes.ofAxis(logical, Notes.STEP_BARRED);
        cells[barred] = step != 0 && (!steps || cells[barred] != 0) ? 1 : 0;
        return cells[barred] == 0 ? step : 0;
    }

    /** In µm: the axis's own size, or that of the channel's first axis, or what the panel's keys say. */
    private static int stepSize(int[] cells, double[] reals, int logical, int channel) {
        int own = cells[g(logical, AxisWord.STEP_SIZE)];
        if (own > 0) {
            return own;
        }
        int firstAxis = Integer.numberOfTrailingZeros((int) reals[ChannelSignal.AXES.cell(channel)]);
        int first = LogicalAxes.ofAxis(cells, channel, firstAxis);
        int shared = first == LogicalAxes.NONE ? 0 : cells[g(first, AxisWord.STEP_SIZE)];
        return shared > 0 ? shared : STEP_BY_KEYS[cells[g(channel, ChannelWord.PANEL)] >> ChannelWord.STEP_KEYS & 0b11];
    }
}
