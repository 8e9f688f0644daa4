package tappet.nc.internal.part;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import tappet.kernel.lang.Diagnostic;
import tappet.kernel.lang.Source;
import tappet.text.Typing;

/** Compiles a file of part programs, and the files beside it that its calls name. */
public final class PartCompiler {
    private static final int MAX_ERRORS = 100;

    /** An O number, or the HNC's form of it with %. */
    private static final Pattern HEADING = Pattern.compile("[ \\t]*[Oo%][ \\t]*(\\d{1,8})[ \\t]*([(;].*)?");

    /** Some editors end each block with a semicolon, and put the next behind it. */
    private static final Pattern HIDDEN_BLOCK =
            Pattern.compile("[^;(]*[^;(\\s]\\s*;(?=\\s*[GMNSTXYZ]-?[\\d.]+[-\\d.;\\sA-Z]*$)");

    private record Call(int program, String file, int line) {}

    private final Consumer<Diagnostic> diagnostics;
    private final List<double[]> programs = new ArrayList<>();
    private final SortedMap<Integer, Integer> starts = new TreeMap<>();
    private final Set<Integer> variables = new HashSet<>();
    private final Deque<Call> calls = new ArrayDeque<>();
    private final List<Block> open = new ArrayList<>();
    private final SortedMap<Integer, String> files = new TreeMap<>();
    private final Quota quota = new Quota();
    private int linesBefore;
    private int length;
    private int blocks;
    private int errors;

    private PartCompiler(Consumer<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The library is of no use if an error was reported. */
    public static Library compile(Source source, Consumer<Diagnostic> diagnostics) {
        PartCompiler compiler = new PartCompiler(diagnostics);
        compiler.read(source);
        if (compiler.blocks == 0 && compiler.errors == 0) {
            diagnostics.accept(Diagnostic.warning(source.name(), 1, 1, "the part program holds no block"));
        }
        compiler.followCalls(source);
        DoubleBuffer code = DoubleBuffer.allocate(compiler.length);
        compiler.programs.forEach(code::put);
        return new Library(code.array(), compiler.starts, compiler.variables, new Lines(compiler.files));
    }

    /**
     * Compiles one block as a program of its own.
     *
     * @throws IllegalArgumentException with the column and the cause
     */
    public static double[] compileBlock(String text) {
        try {
            Block block = BlockReader.read(text, 0);
            if (block.has(Words.JUMP) || block.plain(Words.FLOW) == 99) {
                throw new Mistake(1, "a single block has nowhere to jump or return to");
            }
            DoubleStream.Builder code = DoubleStream.builder();
            block.write(code, 0);
            Block.end(0).write(code, 0);
            return code.build().toArray();
        } catch (Mistake e) {
            throw new IllegalArgumentException("column " + e.column() + ": " + e.getMessage(), e);
        }
    }

    private void read(Source source) {
        Optional<Diagnostic> excess = quota.spendOn(source);
        if (excess.isPresent()) {
            diagnostics.accept(excess.get());
            errors = MAX_ERRORS;
            return;
        }
        files.put(linesBefore, source.name());
        int line = 0;
        boolean headed = false;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext() && errors < MAX_ERRORS; ) {
            String text = Typing.fold(lines.next());
            line++;
            Matcher heading = HEADING.matcher(text);
            if (heading.matches()) {
                if (headed || !open.isEmpty()) {
                    close(source, line);
                }
                headed = true;
                if (starts.putIfAbsent(Integer.parseInt(heading.group(1)), length) != null) {
                    error(source.name(), line, 1, "there is another program O" + heading.group(1));
                }
            } else if (!text.strip().equals("%")) {
                add(source, text, line);
            }
        }
        close(source, Math.max(1, line));
        linesBefore += Math.max(1, line);
    }

    private void add(Source source, String text, int line) {
        try {
            Block block = BlockReader.read(text, line);
            if (block.words.isEmpty() && block.label == Block.NONE) {
                return;
            }
            blocks++;
            open.add(block);
            Matcher hidden = HIDDEN_BLOCK.matcher(text);
            if (text.indexOf(';') > 0 && hidden.lookingAt()) {
                diagnostics.accept(Diagnostic.warning(
                        source.name(), line, hidden.end(), "what follows ; is a comment and does not run"));
            }
            variables.addAll(block.variables);
            if (block.plain(Words.FLOW) == 98 && block.plain(Words.P) >= 0) {
                calls.add(new Call((int) block.plain(Words.P), source.name(), line));
            }
            block.pack();
        } catch (Mistake e) {
            error(source.name(), line, e.column(), String.valueOf(e.getMessage()));
        }
    }

    private void close(Source source, int line) {
        open.add(Block.end(open.isEmpty() ? line : open.get(open.size() - 1).line));
        Flow.link(open, length, (block, message) -> error(source.name(), block.line, 1, message));
        DoubleBuffer code =
                DoubleBuffer.allocate(open.stream().mapToInt(Block::length).sum());
        open.forEach(block -> block.write(code::put, linesBefore));
        programs.add(code.array());
        length += code.capacity();
        open.clear();
    }

    private void followCalls(Source main) {
        while (!calls.isEmpty() && errors < MAX_ERRORS) {
            Call call = calls.remove();
            if (starts.containsKey(call.program())) {
                continue;
            }
            String name = String.format(Locale.ROOT, "O%04d", call.program());
            int start = length;
            try {
                Optional<Source> file = main.neighbours().read(name + ".nc");
                file = file.isPresent() ? file : main.neighbours().read(name);
                if (file.isEmpty()) {
                    error(call.file(), call.line(), 1, "there is no " + name + " here, nor a file " + name + ".nc");
                }
                file.ifPresent(this::read);
            } catch (IOException e) {
                error(call.file(), call.line(), 1, String.valueOf(e.getMessage()));
            }
            starts.putIfAbsent(call.program(), start);
        }
    }

    private void error(String file, int line, int column, String message) {
        if (++errors <= MAX_ERRORS) {
            diagnostics.accept(Diagnostic.error(file, line, column, message));
        }
    }
}
