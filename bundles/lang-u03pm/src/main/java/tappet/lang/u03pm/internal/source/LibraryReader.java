package tappet.lang.u03pm.internal.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tappet.kernel.lang.Diagnostic;
import tappet.kernel.lang.Source;
import tappet.lang.u03pm.internal.register.Bcd;
import tappet.lang.u03pm.internal.register.Layout;
import tappet.lang.u03pm.internal.register.Registers;
import tappet.text.Typing;

/** Reads files line by line, and goes on after an error. */
public final class LibraryReader {
    private static final int MAX_BLOCKS = 100_000;
    private static final int MAX_ERRORS = 100;
    private static final int MAX_LINE = 4096;
    private static final String TOO_MUCH =
            "past the limit of " + MAX_LINE + " characters in a line or " + MAX_BLOCKS + " blocks";

    public final Library library = new Library();
    public final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Map<Long, Integer> labels = new HashMap<>();
    private final ParameterReader parameters = new ParameterReader(library);
    private String file = "";
    private int line;
    private int program;
    private int table;
    private int errors;

    public void read(Source source) {
        file = source.name();
        line = 0;
        countBlocks(source.text());
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext() && errors < MAX_ERRORS; ) {
            line++;
            try {
                readLine(lines.next());
            } catch (Mistake e) {
                diagnostics.add(Diagnostic.error(file, line, e.column, String.valueOf(e.getMessage())));
                errors += library.blocks.size() > MAX_BLOCKS ? MAX_ERRORS : 1;
            }
        }
        endSection();
    }

    /** Checks what only the whole can show. */
    public void finish() {
        library.labels = labels.entrySet().stream()
                .mapToLong(label -> label.getKey() | label.getValue())
                .sorted()
                .toArray();
        if (errors < MAX_ERRORS) {
            diagnostics.addAll(FlowCheck.of(library));
        }
        Registers registers = parameters.inForce();
        diagnostics.addAll(parameters.check(registers));
        if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
            diagnostics.addAll(OwnAxisCheck.of(library, registers));
        }
    }

    /** Refuses too many blocks at once, since reading those within the limit takes seconds. */
    private void countBlocks(String text) {
        int blocks = library.blocks.size();
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext() && errors < MAX_ERRORS; number++) {
            if (isSurelyBlock(lines.next()) && ++blocks > MAX_BLOCKS) {
                diagnostics.add(Diagnostic.error(file, number, 1, TOO_MUCH));
                errors += MAX_ERRORS;
            }
        }
    }

    private static boolean isSurelyBlock(String text) {
        String words = text.stripLeading();
        return !words.isEmpty() && "GMNDP#".indexOf(Character.toUpperCase(Typing.fold(words.charAt(0)))) >= 0;
    }

    private void readLine(String text) {
        requireRoom(text);
        readWords(text);
        requireRoom(text);
    }

    private void requireRoom(String text) {
        if (text.length() > MAX_LINE || library.blocks.size() > MAX_BLOCKS) {
            throw new Mistake(1, TOO_MUCH);
        }
    }

    private void readWords(String text) {
        Words in = new Words(text);
        int column = in.column();
        if (in.atEnd()) {
            return;
        }
        if (in.take("R")) {
            parameters.read(in, file, line, column);
        } else if (in.take("O")) {
            endSection();
            begin(in.number(1, Library.MAX_FILES, "a program"), column);
        } else if (in.take("EP")) {
            endSection();
            table = in.number(1, Library.MAX_FILES, "a table");
            if (library.tables[table].length > 0) {
                throw new Mistake(column, "there is a table " + table + " already");
            }
            entries(in);
        } else if (table != 0) {
            entries(in);
        } else {
            block(in, column);
        }
        in.skipComments();
        if (!in.atEnd()) {
            throw in.unexpected("the end of the line");
        }
    }

    private void begin(int number, int column) {
        boolean taken = library.starts[number] >= 0;
        program = number;
        library.blockDigest.add("O" + number);
        library.starts[number] = library.blocks.size();
        if (taken) {
            throw new Mistake(column, "there is a program " + number + " already");
        }
    }

    private void block(Words in, int column) {
        if (program == 0) {
            begin(1, column);
        }
        library.blockDigest.add(in.rest());
        int label = in.take("N") ? in.number(0, 9999, "a label") : Block.NONE;
        if (label >= 0 && labels.putIfAbsent(Library.labelKey(program, label), library.blocks.size()) != null) {
            throw new Mistake(column, "program " + program + " has a label N" + label + " already");
        }
        try {
            add(BlockParser.parse(
                    in, label, (at, warning) -> diagnostics.add(Diagnostic.warning(file, line, at, warning))));
        } catch (Mistake e) {
            // Its label must still lead somewhere.
            add(new Block());
            throw e;
        }
    }

    private void add(Block block) {
        block.file = file;
        block.line = Math.max(1, line);
        block.column = Math.max(1, block.column);
        block.program = program;
        library.axes[program] |= block.moves() ? block.plane() : 0;
        library.blocks.add(block);
    }

    private void endSection() {
        if (program != 0) {
            Block last = library.blocks.size() > library.starts[program]
                    ? library.blocks.get(library.blocks.size() - 1)
                    : null;
            if (last != null && last.m != 30 && last.g != 74 && last.g != 75 && errors == 0) {
                diagnostics.add(Diagnostic.warning(
                        last.file,
                        last.line,
                        last.column,
                        "program " + program + " has no M30 at its end; it ends here all the same"));
            }
            Block end = new Block();
            end.m = 30;
            add(end);
        }
        program = 0;
        table = 0;
    }

    private void entries(Words in) {
        IntStream.Builder entries = IntStream.builder();
        IntStream.of(library.tables[table]).forEach(entries);
        for (in.skipComments(); !in.atEnd(); in.skipComments()) {
            entries.add(in.number(Bcd.LEAST, Bcd.GREATEST, "a position"));
            in.take(",");
        }
        int[] all = entries.build().toArray();
        if (all.length > Layout.D_COUNT) {
            throw new Mistake(1, "a table has at most " + Layout.D_COUNT + " entries");
        }
        library.tables[table] = all;
    }
}
