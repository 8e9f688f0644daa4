package tappet.lang.u03pm.internal.source;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import tappet.text.Typing;

/** A cursor over one line, in upper case and without its comment. */
final class Words {
    /** The parser's own few patterns, which it tries on every word. */
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private static final Pattern COMMENT = Pattern.compile(";|//");

    private final String text;
    private int at;

    Words(String line) {
        char[] letters = Typing.fold(line).replace('—', '-').toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] <= 'z' ? Character.toUpperCase(letters[i]) : letters[i];
        }
        String whole = COMMENT.split(new String(letters), 2)[0];
        text = whole.strip().startsWith("%") ? "" : whole;
        skipBlanks();
        skipComments();
    }

    /** Passes what stands here in brackets. One that is not closed runs to the end of the line. */
    void skipComments() {
        for (int depth = 0; !atEnd() && (depth > 0 || peek() == '('); skipBlanks()) {
            depth += peek() == '(' ? 1 : peek() == ')' ? -1 : 0;
            at++;
        }
    }

    boolean atEnd() {
        return at == text.length();
    }

    int column() {
        return at + 1;
    }

    char peek() {
        return atEnd() ? 0 : text.charAt(at);
    }

    String rest() {
        return text.substring(at).strip();
    }

    boolean sees(String pattern) {
        return PATTERNS.computeIfAbsent(pattern, Pattern::compile)
                .matcher(text)
                .region(at, text.length())
                .lookingAt();
    }

    boolean take(String word) {
        boolean there = text.startsWith(word, at);
        at += there ? word.length() : 0;
        skipBlanks();
        return there;
    }

    void expect(String word) {
        if (!take(word)) {
            throw unexpected(word);
        }
    }

    boolean seesDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    int number(int least, int greatest, String what) {
        return number(10, least, greatest, what);
    }

    int number(int radix, int least, int greatest, String what) {
        int column = column();
        boolean negative = least < 0 && take("-");
        if (!negative) {
            take("+");
        }
        int start = at;
        while (seesDigit() || (radix == 16 && peek() >= 'A' && peek() <= 'F')) {
            at++;
        }
        String digits = text.substring(start, at);
        if (digits.isEmpty()) {
            throw unexpected(what);
        }
        if (peek() == '.') {
            throw new Mistake(column, what + " is a whole number; the module knows no decimal point");
        }
        skipBlanks();
        boolean readable =
                digits.length() <= 18 && digits.chars().allMatch(digit -> Character.digit(digit, radix) >= 0);
        long value = readable
                ? new BigInteger(digits, radix)
                                .min(BigInteger.ONE.shiftLeft(40))
                                .longValue()
                        * (negative ? -1 : 1)
                : Long.MAX_VALUE;
        if (value < least || value > greatest) {
            throw new Mistake(
                    column,
                    what + " is " + (radix == 8 ? "octal, " : "") + "from " + Integer.toString(least, radix) + " to "
                            + Integer.toString(greatest, radix).toUpperCase(Locale.ROOT));
        }
        return (int) value;
    }

    Mistake mistake(String cause) {
        return new Mistake(column(), cause);
    }

    Mistake unexpected(String wanted) {
        return mistake("expected " + wanted + (atEnd() ? "" : ", not " + Typing.quote(rest())));
    }

    private void skipBlanks() {
        while (!atEnd() && Character.isWhitespace(peek())) {
            at++;
        }
    }
}
