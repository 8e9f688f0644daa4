package tappet.importer.gx.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Turns the tokens of a program into rows. Whatever it does not know ends the reading. */
final class Decoder {
    private static final int LABEL = 0x3c;
    private static final int STATEMENT = 0x80;
    private static final int NOTE = 0x82;
    private static final int FIRST_OPERAND = 0x90;
    private static final int MAX_TOKENS = 500_000;
    private static final int MAX_STEPS = 64_000;

    private final Consumer<String> warnings;
    private final Set<String> inferred = new HashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private int step;

    Decoder(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    List<Row> decode(Bytes code) throws Unreadable {
        Deque<byte[]> tokens = split(code);
        while (!tokens.isEmpty()) {
            byte[] token = tokens.remove();
            if (kind(token) == STATEMENT || kind(token) == NOTE) {
                addText(token);
            } else {
                addCode(token, tokens);
            }
            if (step > MAX_STEPS) {
                throw code.damaged("has more than the " + MAX_STEPS + " steps of the largest FX CPU");
            }
        }
        if (rows.stream()
                .noneMatch(
                        row -> row instanceof Row.Code each && each.mnemonic().equals("END"))) {
            throw code.damaged("has no END");
        }
        return rows;
    }

    /** A token starts and ends with its own length. An empty one is a NOP, with which the rest of the memory is filled. */
    private static Deque<byte[]> split(Bytes code) throws Unreadable {
        Deque<byte[]> tokens = new ArrayDeque<>();
        while (code.remaining() > 0) {
            int length = code.unsignedByte();
            byte[] token = code.take(Math.max(0, length - 2));
            if (length < 2 || code.unsignedByte() != length) {
                throw code.damaged("has a broken token after " + tokens.size() + " whole ones");
            }
            tokens.add(token);
            if (tokens.size() > MAX_TOKENS) {
                throw code.damaged("has more tokens than any FX program");
            }
        }
        while (!tokens.isEmpty() && tokens.getLast().length == 0) {
            tokens.removeLast();
        }
        return tokens;
    }

    private void addText(byte[] token) throws Unreadable {
        if (token.length < 2 || token[1] != 0) {
            throw unknown("comment", token);
        }
        Text text = Text.inCodePage(Arrays.copyOfRange(token, 2, token.length));
        rows.add(kind(token) == STATEMENT ? new Row.Statement(text) : new Row.Note(text));
    }

    private void addCode(byte[] token, Deque<byte[]> rest) throws Unreadable {
        boolean label = kind(token) == LABEL && token.length <= 2;
        String mnemonic = label ? "" : Opcodes.mnemonic(token).orElseThrow(() -> unknown("instruction", token));
        List<String> operands = operands(rest);
        if (label && (operands.size() != 1 || !operands.get(0).matches("[PI]\\d+"))) {
            throw unknown("label", token);
        }
        if (Opcodes.isInferred(mnemonic) && inferred.add(mnemonic)) {
            warnings.accept("step " + step + " is read as " + mnemonic
                    + ", whose token is known only from the order of the function numbers; compare it in the editor");
        }
        rows.add(label ? new Row.Code(step, operands.get(0), List.of()) : new Row.Code(step, mnemonic, operands));
        step += token.length < 2 ? 1 : Byte.toUnsignedInt(token[1]);
    }

    private List<String> operands(Deque<byte[]> rest) throws Unreadable {
        List<String> operands = new ArrayList<>();
        List<byte[]> pending = new ArrayList<>();
        while (!rest.isEmpty() && kind(rest.element()) >= FIRST_OPERAND) {
            byte[] token = rest.remove();
            pending.add(token);
            if (!Operands.isModifier(token)) {
                operands.add(Operands.text(pending).orElseThrow(() -> unknown("operand", token)));
                pending.clear();
            }
        }
        if (!pending.isEmpty()) {
            throw unknown("operand", pending.get(0));
        }
        return operands;
    }

    private Unreadable unknown(String what, byte[] token) {
        return new Unreadable("step " + step + " holds an unknown " + what + " (token "
                + HexFormat.ofDelimiter(" ").formatHex(token, 0, Math.min(token.length, 8)) + ")");
    }

    private static int kind(byte[] token) {
        return token.length == 0 ? -1 : Byte.toUnsignedInt(token[0]);
    }
}
