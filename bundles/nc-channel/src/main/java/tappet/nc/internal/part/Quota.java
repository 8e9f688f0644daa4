package tappet.nc.internal.part;

import java.util.Iterator;
import java.util.Optional;
import tappet.kernel.lang.Diagnostic;
import tappet.kernel.lang.Source;
import tappet.text.Typing;

/** Counts the files of a library against its limits before they are compiled, which at those limits takes seconds. */
final class Quota {
    private static final int MAX_BLOCKS = 200_000;

    /** Numbers and brackets: over seven for each block, and few enough for a small heap. */
    private static final int MAX_TERMS = 1_500_000;

    private int blocks;
    private int terms;

    /** The error at the first line past a limit, if there is one. */
    Optional<Diagnostic> spendOn(Source source) {
        Iterator<String> lines = source.text().lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            count(lines.next());
            if (blocks > MAX_BLOCKS || terms > MAX_TERMS) {
                String limit = blocks > MAX_BLOCKS ? MAX_BLOCKS + " blocks" : MAX_TERMS + " numbers and brackets";
                return Optional.of(
                        Diagnostic.error(source.name(), line, 1, "the part programs have more than " + limit));
            }
        }
        return Optional.empty();
    }

    private void count(String line) {
        char first = 0;
        boolean inComment = false;
        boolean inNumber = false;
        for (int at = 0; at < line.length(); at++) {
            char c = Typing.fold(line.charAt(at));
            if (c == ';' && !inComment) {
                break;
            }
            boolean counts = !inComment && c != '(';
            inComment = !counts && c != ')';
            boolean digit = counts && ((c >= '0' && c <= '9') || c == '.');
            terms += (digit && !inNumber) || (counts && c == '[') ? 1 : 0;
            inNumber = digit;
            first = first == 0 && counts && c > ' ' ? c : first;
        }
        boolean heading = first == 'O' || first == 'o' || first == '%';
        blocks += first == 0 || heading ? 0 : 1;
    }
}
