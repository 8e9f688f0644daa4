package tappet.nc.internal.part;

import tappet.text.Typing;

/** Walks along one line, past blanks and comments. */
final class Cursor {
    private static final int MAX_DIGITS = 24;

    /** A double holds every whole number of this many digits. */
    private static final int EXACT_DIGITS = 15;

    private final String line;
    private int at;

    Cursor(String text) {
        line = Typing.fold(text);
    }

    /** The next character in upper case; 0 at the end, and at a comment that runs to it. */
    char peek() {
        while (at < line.length()) {
            char next = line.charAt(at);
            if (next == '(') {
                int close = line.indexOf(')', at);
                if (close < 0) {
                    throw new Mistake(at + 1, "the comment has no )");
                }
                at = close + 1;
            } else if (next == ';') {
                at = line.length();
            } else if (next == ' ' || next == '\t') {
                at++;
            } else if (next == 0) {
                throw new Mistake(at + 1, "a NUL character has no place in a program");
            } else {
                return next >= 'a' && next <= 'z' ? Character.toUpperCase(next) : next;
            }
        }
        return 0;
    }

    int column() {
        peek();
        return at + 1;
    }

    /** The word is in upper case. */
    boolean sees(String word) {
        return peek() == word.charAt(0) && (word.length() == 1 || line.regionMatches(true, at, word, 0, word.length()));
    }

    boolean take(String word) {
        boolean found = sees(word);
        at += found ? word.length() : 0;
        return found;
    }

    void expect(String word) {
        if (!take(word)) {
            throw unexpected(word);
        }
    }

    void expectEnd() {
        if (peek() != 0) {
            throw unexpected("the end of the block");
        }
    }

    boolean atNumber() {
        return isDigit(peek()) || peek() == '.';
    }

    double number() {
        int from = column() - 1;
        long whole = 0;
        for (; at < line.length() && isDigit(line.charAt(at)); at++) {
            whole = 10 * whole + (line.charAt(at) - '0');
        }
        if (at > from && at - from <= EXACT_DIGITS && !line.startsWith(".", at)) {
            return (double) whole;
        }
        while (at < line.length() && (isDigit(line.charAt(at)) || line.charAt(at) == '.')) {
            at++;
        }
        String text = line.substring(from, at);
        if (text.isEmpty()) {
            throw unexpected("a number");
        }
        if (text.equals(".") || text.indexOf('.') != text.lastIndexOf('.') || text.length() > MAX_DIGITS) {
            throw new Mistake(from + 1, Typing.quote(text) + " is no number");
        }
        return Double.parseDouble(text);
    }

    int whole() {
        int column = column();
        double value = number();
        if (value != Math.rint(value) || value > Integer.MAX_VALUE) {
            throw new Mistake(column, "a whole number up to " + Integer.MAX_VALUE + " is needed here");
        }
        return (int) value;
    }

    Mistake unexpected(String wanted) {
        String found = peek() == 0 ? "the block ends" : "found " + Typing.quote(line.substring(at));
        return new Mistake(column(), "expected " + wanted + ", but " + found);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
