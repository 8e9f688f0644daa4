package tappet.lang.ladder.list;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import tappet.text.Typing;

/** Splits one line, or one cell of an export, into words and a trailing comment. */
record Words(List<Token> tokens, String comment) {
    /** More than any instruction has; the rest of such a line need not be kept to refuse it. */
    private static final int MAX_TOKENS = 80;

    private static final Pattern PREFIX = Pattern.compile("(?i)(K\\d)?[XYMSTCDRKHPNIEAF]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d.*");
    private static final Pattern CONTACT = Pattern.compile("(?i)D?(LD|AND|OR)D?[<>]?");
    private static final Pattern RELATION = Pattern.compile("[=\u2260\u2264\u2265]|<>|[<>]=?");

    /** What a spreadsheet leaves of a broken formula. It must not turn its row into a comment. */
    private static final Pattern BROKEN_CELL = Pattern.compile("#(?:(?:REF|VALUE|DIV/0|NUM|NULL)!|NAME\\?|N/A)");

    /** Whether a line or cell holds nothing but a comment. */
    static boolean isComment(String written) {
        String text = Typing.fold(written);
        return !text.isEmpty() && (startsComment(text, 0) || startsCommentLine(text, 0));
    }

    static Words of(String written, int line, int firstColumn) {
        String text = Typing.fold(written).replace('\u201C', '"').replace('\u201D', '"');
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length() && tokens.size() < MAX_TOKENS) {
            if (isSeparator(text.charAt(at))) {
                at++;
            } else if (startsComment(text, at) || (tokens.isEmpty() && startsCommentLine(text, at))) {
                return new Words(tokens, commentFrom(text, written, at));
            } else if (text.charAt(at) == '"') {
                int close = text.indexOf('"', at + 1);
                String rest = close < 0 ? written.substring(at + 1).strip() : written.substring(at + 1, close) + '"';
                tokens.add(new Token('"' + rest, line, firstColumn + at));
                at = close < 0 ? text.length() : close + 1;
            } else {
                int start = at;
                while (at < text.length() && !isSeparator(text.charAt(at)) && !startsComment(text, at)) {
                    at++;
                }
                append(tokens, new Token(text.substring(start, at), line, firstColumn + start));
            }
        }
        return new Words(tokens, "");
    }

    /** Printed listings put a blank inside "X 0" and "LD =". */
    private static void append(List<Token> tokens, Token next) {
        if (!tokens.isEmpty()) {
            Token last = tokens.get(tokens.size() - 1);
            if (last.text().length() <= 5 && belongTogether(last.text(), next.text())) {
                tokens.set(tokens.size() - 1, new Token(last.text() + next.text(), last.line(), last.column()));
                return;
            }
        }
        tokens.add(next);
    }

    private static boolean belongTogether(String first, String second) {
        if (!Character.isLetter(first.charAt(0)) || Character.isLetter(second.charAt(0))) {
            return false;
        }
        return (PREFIX.matcher(first).matches() && NUMBER.matcher(second).matches())
                || (CONTACT.matcher(first).matches() && RELATION.matcher(second).matches());
    }

    private static String commentFrom(String folded, String written, int start) {
        int at = start;
        while (at < folded.length() && folded.charAt(at) == folded.charAt(start)) {
            at++;
        }
        return written.substring(at).strip();
    }

    private static boolean isSeparator(char c) {
        return c == ',' || Character.isWhitespace(c);
    }

    private static boolean startsCommentLine(String text, int at) {
        return text.charAt(at) == '#'
                && !BROKEN_CELL.matcher(text).region(at, text.length()).lookingAt();
    }

    private static boolean startsComment(String text, int at) {
        return text.charAt(at) == ';' || text.startsWith("//", at);
    }
}
