package tappet.nc.internal.part;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One line of a part program, as it has been read. */
final class Block {
    static final int NONE = -1;

    final int line;

    /** In the order of their places, so that a condition is known before what it guards. */
    SortedMap<Integer, List<Double>> words = new TreeMap<>();

    Set<Integer> variables = new HashSet<>();
    boolean optional;

    /** Its N number. */
    int label = NONE;

    /** The N number that it jumps to. */
    int destination = NONE;

    /** The number after DO. */
    int opensLoop = NONE;

    /** The number after END. */
    int closesLoop = NONE;

    /** The words in the form of {@link Code}, once they have left their map. */
    private double @Nullable [] packed;

    private boolean waits;

    Block(int line) {
        this.line = line;
    }

    static Block end(int line) {
        Block block = new Block(line);
        block.put(Words.END, 1);
        return block;
    }

    /** Shrinks a block that has been read to a fifth, since a program's blocks all wait until its jumps are linked. */
    double[] pack() {
        if (packed == null) {
            packed = flatten(words);
            waits |= variables.stream().anyMatch(number -> number >= Code.FIRST_SHARED_VARIABLE);
            words = Collections.emptySortedMap();
            variables = Set.of();
        }
        return packed;
    }

    void put(int word, double value) {
        words = unpacked();
        packed = null;
        words.put(word, Expressions.constant(value));
    }

    boolean has(int word) {
        for (int at = 0; packed != null && at < packed.length; at += 2 + (int) packed[at + 1]) {
            if (packed[at] == word) {
                return true;
            }
        }
        return words.containsKey(word);
    }

    /** A word's value if it is a plain number, or else {@link #NONE}. */
    double plain(int word) {
        return has(word)
                ? Expressions.plain(unpacked().getOrDefault(word, List.of())).orElse(NONE)
                : NONE;
    }

    int length() {
        return Code.HEADER + pack().length;
    }

    void write(DoubleConsumer code, int linesBefore) {
        code.accept(length());
        code.accept(linesBefore + line);
        code.accept(optional ? 1 : 0);
        code.accept(waits ? 1 : 0);
        for (double number : pack()) {
            code.accept(number);
        }
    }

    private static double[] flatten(SortedMap<Integer, List<Double>> words) {
        int length = 0;
        for (List<Double> value : words.values()) {
            length += 2 + value.size();
        }
        double[] code = new double[length];
        int at = 0;
        for (Map.Entry<Integer, List<Double>> word : words.entrySet()) {
            code[at++] = word.getKey();
            code[at++] = word.getValue().size();
            for (double number : word.getValue()) {
                code[at++] = number;
            }
        }
        return code;
    }

    private SortedMap<Integer, List<Double>> unpacked() {
        if (packed == null) {
            return words;
        }
        SortedMap<Integer, List<Double>> all = new TreeMap<>();
        for (int at = 0, end; at < packed.length; at = end) {
            end = at + 2 + (int) packed[at + 1];
            all.put((int) packed[at], Arrays.stream(packed, at + 2, end).boxed().toList());
        }
        return all;
    }
}
