package tappet.lang.u03pm.internal.source;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tappet.lang.u03pm.internal.register.Bcd;
import tappet.lang.u03pm.internal.register.Layout;

/** Reads one line of a program. */
final class BlockParser {
    private static final Set<Integer> CODES = Set.of(
            0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 20, 21, 25, 26, 28, 30, 31, 43, 44, 60, 61, 63,
            70, 72, 74, 75, 76, 77, 78, 79, 92, 93, 94, 95, 96);
    private static final int MAX_PROGRAM = 1000;

    private final Words in;
    private final Operands operands;
    private final BiConsumer<Integer, String> warn;
    private final Block block = new Block();
    /** In G00: the axes that have been named since the last F, and an F that stands before every axis. */
    private int awaitingFeed;

    private @Nullable Value leadingFeed;

    private BlockParser(Words in, BiConsumer<Integer, String> warn) {
        this.in = in;
        this.warn = warn;
        operands = new Operands(in, warn);
    }

    static Block parse(Words in, int label, BiConsumer<Integer, String> warn) {
        BlockParser parser = new BlockParser(in, warn);
        parser.block.label = label;
        parser.block.column = in.column();
        for (in.skipComments(); !in.atEnd(); in.skipComments()) {
            parser.word();
        }
        parser.feedAxes(parser.leadingFeed);
        parser.requireWords();
        return parser.block;
    }

    private void word() {
        int column = in.column();
        if (in.take("G")) {
            code(column, in.number(0, 99, "a G code"));
        } else if (in.take("M")) {
            once(block.m == Block.NONE, column);
            block.m = in.number(0, 255, "an M code");
        } else if (block.g == Block.NONE && block.assignment == null && in.sees("[DP]\\s*\\d|#")) {
            block.assignment = operands.assignment();
        } else if (!coordinate(column) && !other(column)) {
            throw block.g == Block.NONE
                    ? in.unexpected("a G code, an M code or an assignment")
                    : in.unexpected(String.format(Locale.ROOT, "a word that G%02d takes", block.g));
        }
    }

    private void code(int column, int code) {
        if (code == 90 || code == 91) {
            once(block.mode == Block.NONE, column);
            block.mode = code;
            return;
        }
        if (code == 24) {
            warn.accept(column, "G24 is read as G21, for which the manual's example prints it");
        } else if (!CODES.contains(code)) {
            throw new Mistake(column, String.format(Locale.ROOT, "the module has no G%02d", code));
        }
        if (block.g != Block.NONE || block.assignment != null) {
            throw new Mistake(column, "a line takes one command, besides G90 or G91");
        }
        block.g = code == 24 ? 21 : code;
        if (code == 60 || code == 61) {
            block.conditions.add(operands.comparison());
            block.either = in.sees("OR");
            if (in.take("AND") || in.take("OR")) {
                block.conditions.add(operands.comparison());
            }
        } else if (code == 63) {
            transfer();
        }
    }

    private void transfer() {
        int column = in.column();
        Value to = operands.operand();
        in.expect("=");
        Value from = operands.operand();
        int count = in.take("K") ? in.number(1, 16, "the count") : 1;
        Value d = to.kind() == Value.Kind.D ? to : from;
        Value host = to.kind() == Value.Kind.D ? from : to;
        if (d.kind() != Value.Kind.D || host.kind() != Value.Kind.HOST_REGISTER) {
            throw new Mistake(column, "G63 copies between D and #R registers");
        }
        if (d.number() + count > Layout.D_COUNT || host.number() + 2 * count > Layout.HOST_R + Layout.HOST_REGISTERS) {
            throw new Mistake(column, "this block runs past the last register");
        }
        block.assignment = new Block.Assignment(to, null, from, ' ', null, from);
        block.argument = new Value(Value.Kind.CONSTANT, count);
    }

    private boolean coordinate(int column) {
        boolean bare = is(28, 44);
        if (!(block.moves() || is(7, 30, 31, 43, 44, 92, 95)) || !in.sees(bare || is(30, 31) ? "[XYZ]" : "S?[XYZ]")) {
            return false;
        }
        boolean tag = in.take("S");
        int axis = Layout.AXIS_LETTERS.indexOf(in.peek());
        in.take(Layout.AXIS_LETTERS.substring(axis, axis + 1));
        once((block.axes & 1 << axis) == 0, column);
        block.axes |= 1 << axis;
        awaitingFeed |= is(0) ? 1 << axis : 0;
        if (tag) {
            Value entry = operands.constantOrP(0, Layout.D_COUNT - 1, "a table's entry");
            block.coordinates[axis] =
                    new Value(entry.kind() == Value.Kind.P ? Value.Kind.TAG_AT_P : Value.Kind.TAG, entry.number());
        } else if (!bare) {
            block.coordinates[axis] =
                    is(30, 31) ? operands.constant(10, 60_000, "a ramp's time in ms") : operands.position();
        }
        return true;
    }

    private boolean other(int column) {
        int vector = "IJK".indexOf(in.peek());
        if (vector >= 0 && is(2, 3, 9, 95)) {
            in.take("IJK".substring(vector, vector + 1));
            once(block.vector[vector] == null, column);
            block.vector[vector] =
                    is(95) ? operands.constant(1, Layout.D_COUNT, "a number of parts") : operands.position();
        } else if (block.moves() && !is(28) && in.take("F")) {
            feed(column);
        } else if (takesTarget()
                && block.target == null
                && (in.peek() == 'O' || (in.peek() == 'N' && !is(7)) || in.peek() == '0')) {
            target(column);
        } else {
            Value argument = block.argument == null ? argument() : null;
            if (argument == null) {
                return false;
            }
            block.argument = argument;
        }
        return true;
    }

    private void feed(int column) {
        Value speed = in.take("V")
                ? new Value(Value.Kind.SPEED_TAG, in.number(0, Layout.SPEED_TAGS - 1, "a speed tag"))
                : operands.constant(1, 99_999_999, "a speed");
        if (!is(0)) {
            int place = is(21) && block.feeds[0] != null ? 1 : 0;
            once(block.feeds[place] == null, column);
            block.feeds[place] = speed;
        } else if (awaitingFeed != 0) {
            feedAxes(speed);
        } else {
            once(block.axes == 0 && leadingFeed == null, column);
            leadingFeed = speed;
        }
    }

    private void feedAxes(@Nullable Value speed) {
        for (int axis = 0; axis < Layout.AXES; axis++) {
            if ((awaitingFeed >> axis & 1) != 0) {
                block.feeds[axis] = speed;
            }
        }
        awaitingFeed = 0;
    }

    private @Nullable Value argument() {
        if (is(2, 3, 8) && in.take("R")) {
            return operands.constant(is(8) ? 1 : Bcd.LEAST, Bcd.GREATEST, "a radius");
        }
        if (is(4) && in.peek() == 'D') {
            return operands.operand();
        }
        if (is(4, 94) && in.take("K")) {
            return operands.constant(0, is(4) ? 9999 : 99, "K");
        }
        if (is(95, 96) && in.take("SP")) {
            return operands.constantOrP(0, Layout.D_COUNT - 1, "a D register");
        }
        block.fromEeprom = is(96) && in.take("EP");
        return block.fromEeprom ? operands.constantOrP(1, MAX_PROGRAM, "a table") : null;
    }

    private void target(int column) {
        boolean label = in.take("N");
        if (!label && !in.take("O")) {
            in.take("0");
            warn.accept(column, "this 0 is read as the letter O");
        }
        boolean mayBeOff = block.g >= 10 && block.g <= 17 && in.sees("0*9999(?!\\d)");
        block.target = new Block.Target(
                !label || mayBeOff,
                label || mayBeOff
                        ? operands.constantOrP(0, 9999, "a label")
                        : operands.constantOrP(1, MAX_PROGRAM, "a program"),
                column);
    }

    private boolean takesTarget() {
        return is(7, 60, 70, 75, 76, 77, 78, 79) || (block.g >= 10 && block.g <= 17);
    }

    private void requireWords() {
        boolean vector = Stream.of(block.vector).anyMatch(Objects::nonNull);
        require(!takesTarget() || block.target != null, "a label or a program to go to, such as N10 or O2");
        require(
                !is(4, 8, 94, 95, 96) || block.argument != null,
                is(4) ? "K or D" : is(8) ? "R" : is(94) ? "K" : is(95) ? "SP" : "SP or EP");
        require(!(block.moves() || is(7, 30, 31, 43, 44, 92, 95)) || block.plane() != 0, "an axis");
        require(!is(5, 20, 21, 25, 26) || Integer.bitCount(block.axes) == 1, "exactly one axis");
        require(!is(2, 3, 9) || Integer.bitCount(block.plane()) == 2, "the words of exactly two axes");
        require(!is(2, 3) || vector != (block.argument != null), "either a centre or a radius");
        require(!is(9) || vector, "a point to pass through");
        require(!is(8) || Integer.bitCount(block.axes) <= 2, "at most two axes");
        require(
                !is(95)
                        || IntStream.range(0, Layout.AXES)
                                .allMatch(axis -> (block.coordinates[axis] == null) == (block.vector[axis] == null)),
                "I with X, J with Y and K with Z");
    }

    private void require(boolean holds, String what) {
        if (!holds) {
            throw new Mistake(block.column, String.format(Locale.ROOT, "G%02d needs %s", block.g, what));
        }
    }

    private static void once(boolean first, int column) {
        if (!first) {
            throw new Mistake(column, "the line has such a word already");
        }
    }

    private boolean is(int... codes) {
        for (int code : codes) {
            if (code == block.g) {
                return true;
            }
        }
        return false;
    }
}
