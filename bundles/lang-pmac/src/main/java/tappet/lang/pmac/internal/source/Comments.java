package tappet.lang.pmac.internal.source;

import java.util.Optional;
import tappet.kernel.lang.Diagnostic;

/** Blanks out the comments of one file, a line at a time, so that what is left keeps its columns. */
final class Comments {
    private static final char END_OF_FILE = 0x1A;

    private int openLine;
    private int openColumn;

    String strip(String line, int number) {
        if (openLine == 0 && isPlain(line)) {
            return line.stripTrailing();
        }
        char[] text = line.toCharArray();
        boolean quoted = false;
        for (int at = 0; at < text.length; at++) {
            boolean opens = openLine == 0 && !quoted && line.startsWith("/*", at);
            if (opens || (openLine > 0 && line.startsWith("*/", at))) {
                openLine = opens ? number : 0;
                openColumn = at + 1;
                text[at++] = ' ';
                text[at] = ' ';
            } else if (openLine > 0 || text[at] == '\f' || text[at] == END_OF_FILE) {
                text[at] = ' ';
            } else if (!quoted && (text[at] == ';' || line.startsWith("//", at))) {
                return new String(text, 0, at).stripTrailing();
            } else if (text[at] == '"') {
                quoted = !quoted;
            }
        }
        return new String(text).stripTrailing();
    }

    private static boolean isPlain(String line) {
        return line.indexOf('/') < 0
                && line.indexOf(';') < 0
                && line.indexOf('\f') < 0
                && line.indexOf(END_OF_FILE) < 0;
    }

    /** The error of a comment that the file leaves open. */
    Optional<Diagnostic> unclosed(String file) {
        return openLine == 0
                ? Optional.empty()
                : Optional.of(Diagnostic.error(file, openLine, openColumn, "this comment has no */"));
    }
}
