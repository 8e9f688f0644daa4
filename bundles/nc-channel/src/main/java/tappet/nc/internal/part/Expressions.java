package tappet.nc.internal.part;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tappet.nc.signal.Cells;

/** Reads the values of one block into postfix. */
final class Expressions {
    /** With up to three operands open at each, this stays within {@link Code#MAX_STACK}. */
    private static final int MAX_NESTING = 16;

    /** The higher its level, the tighter it binds. */
    private record Infix(int level, String spelling, Operation operation) {
        Infix(int level, Operation operation) {
            this(level, operation.name(), operation);
        }
    }

    private static final Infix[] INFIXES = {
        new Infix(1, "+", Operation.ADD),
        new Infix(1, "-", Operation.SUBTRACT),
        new Infix(2, "*", Operation.MULTIPLY),
        new Infix(2, "/", Operation.DIVIDE),
        new Infix(2, Operation.MOD),
        new Infix(2, Operation.AND),
        new Infix(1, Operation.OR),
        new Infix(1, Operation.XOR),
        new Infix(0, Operation.EQ),
        new Infix(0, Operation.NE),
        new Infix(0, Operation.GT),
        new Infix(0, Operation.GE),
        new Infix(0, Operation.LT),
        new Infix(0, Operation.LE)
    };

    private static final Double CONSTANT = (double) Code.CONSTANT;
    private static final Set<Operation> FUNCTIONS = EnumSet.range(Operation.ABS, Operation.FUP);

    private final Cursor cursor;
    private final Set<Integer> variables = new HashSet<>();
    private List<Double> code = new ArrayList<>();
    private int nesting;

    Expressions(Cursor cursor) {
        this.cursor = cursor;
    }

    static List<Double> constant(double value) {
        return List.of(CONSTANT, value);
    }

    /** The value of postfix code if it is a plain number. */
    static OptionalDouble plain(List<Double> code) {
        return code.size() == 2 && code.get(0) == Code.CONSTANT
                ? OptionalDouble.of(code.get(1))
                : OptionalDouble.empty();
    }

    /** The variables that the block has named so far. */
    Set<Integer> variables() {
        return variables;
    }

    /** What may follow a letter: a number, a variable or brackets, with a sign. */
    List<Double> value() {
        code = new ArrayList<>();
        signed(false);
        return code;
    }

    List<Double> expression() {
        code = new ArrayList<>();
        level(0);
        return code;
    }

    /** Reads what follows a #. */
    int variable(boolean written) {
        int column = cursor.column();
        int number = cursor.whole();
        if (Cells.variable(0, number) < 0 && !(written ? number == Code.ALARM_VARIABLE : Code.isPosition(number))) {
            throw new Mistake(column, "there is no variable #" + number + (written ? " to write" : " to read"));
        }
        variables.add(number);
        return number;
    }

    /** Reads operands for as long as infixes of at least this level join them. */
    private void level(int level) {
        signed(true);
        for (Infix next = infix(level); next != null; next = infix(level)) {
            level(next.level() + 1);
            code.add((double) next.operation().code());
        }
    }

    private @Nullable Infix infix(int leastLevel) {
        for (Infix infix : INFIXES) {
            if (cursor.sees(infix.spelling())) {
                return infix.level() >= leastLevel && cursor.take(infix.spelling()) ? infix : null;
            }
        }
        return null;
    }

    private void signed(boolean functions) {
        boolean negative = !cursor.take("+") && cursor.take("-");
        if (cursor.atNumber()) {
            code.add(CONSTANT);
            code.add(negative ? 0 - cursor.number() : cursor.number());
            return;
        }
        if (cursor.take("#")) {
            code.addAll(List.of((double) Code.LOAD, (double) variable(false)));
        } else if (cursor.peek() == '[') {
            brackets();
        } else if (!functions || !function()) {
            throw cursor.unexpected("a number, a variable or [");
        }
        if (negative) {
            code.add((double) Operation.NEGATE.code());
        }
    }

    private boolean function() {
        for (Operation function : FUNCTIONS) {
            if (cursor.take(function.name())) {
                brackets();
                code.add((double) function.code());
                return true;
            }
        }
        return false;
    }

    private void brackets() {
        if (++nesting > MAX_NESTING) {
            throw new Mistake(cursor.column(), "brackets nest at most " + MAX_NESTING + " deep");
        }
        cursor.expect("[");
        level(0);
        cursor.expect("]");
        nesting--;
    }
}
