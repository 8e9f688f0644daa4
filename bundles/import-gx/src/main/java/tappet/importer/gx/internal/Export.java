package tappet.importer.gx.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project as the two CSV files that GX Works2 would write, but with each instruction in one row. */
record Export(String program, String comments) {
    static final String COMMENTS_FILE = "COMMENT.csv";

    /** The first row, which is what ties the two files together. */
    private static final String TITLE = "Imported project\n";

    private static final Pattern PLAIN_CELL = Pattern.compile("[\\w .<>=+-]*");

    static Export of(Project project, List<Row> rows, @Nullable Charset encoding) {
        List<Text> texts = Stream.concat(
                        rows.stream().map(Export::textOf),
                        project.comments().stream().map(Project.Comment::text))
                .toList();
        Charset codePage = encoding == null ? Text.codePageOf(texts) : encoding;

        StringBuilder program = new StringBuilder(TITLE);
        program.append(row("PLC Information:", "FXCPU " + project.cpu()));
        program.append(row("Step No.", "Line Statement", "Instruction", "I/O(Device)", "Note"));
        for (Row row : rows) {
            String text = textOf(row).in(codePage);
            if (row instanceof Row.Code code) {
                program.append(
                        row(Integer.toString(code.step()), "", code.mnemonic(), String.join(" ", code.operands()), ""));
            } else {
                program.append(row instanceof Row.Statement ? row("", text, "", "", "") : row("", "", "", "", text));
            }
        }
        StringBuilder comments = new StringBuilder(TITLE + row("Device Name", "Comment"));
        project.comments()
                .forEach(each -> comments.append(row(each.device(), each.text().in(codePage))));
        return new Export(program.toString(), comments.toString());
    }

    private static Text textOf(Row row) {
        if (row instanceof Row.Statement statement) {
            return statement.text();
        }
        return row instanceof Row.Note note ? note.text() : Text.NONE;
    }

    /** Every cell that could be taken for more than one is quoted. */
    private static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> PLAIN_CELL.matcher(cell).matches() ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(",", "", "\n"));
    }
}
