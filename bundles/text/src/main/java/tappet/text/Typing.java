package tappet.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** Evens out the ways in which people type the same thing. */
public final class Typing {
    private static final int FULL_WIDTH_SHIFT = 0xFF01 - '!';

    private Typing() {}

    /**
     * Turns full-width and small signs, odd spaces and the minus sign into their ASCII twins. Each character gives exactly
     * one, so columns still match the original.
     */
    public static String fold(String text) {
        int ascii = 0;
        while (ascii < text.length() && text.charAt(ascii) < 0x80) {
            ascii++;
        }
        return ascii == text.length() ? text : mapped(text, c -> fold((char) c));
    }

    public static char fold(char c) {
        if (c < 0x80) {
            return c;
        }
        if (c >= 0xFF01 && c <= 0xFF5E) {
            return (char) (c - FULL_WIDTH_SHIFT);
        }
        if (c >= 0xFE50 && c <= 0xFE6B) {
            // The small forms of signs, which Chinese manuals print.
            return Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).charAt(0);
        }
        if (c == 0x2212) {
            return '-';
        }
        boolean zeroWidth = c == 0x200B || c == 0xFEFF;
        return zeroWidth || Character.isSpaceChar(c) ? ' ' : c;
    }

    /**
     * Upper case, with one character for each. The JDK's own turns ß into SS, and takes quadratic time over a text full
     * of such letters.
     */
    public static String upper(String text) {
        return mapped(text, Character::toUpperCase);
    }

    /** As {@link #upper}, in lower case. Texts that differ only in case give the same. */
    public static String lower(String text) {
        return mapped(text, c -> Character.toLowerCase(Character.toUpperCase(c)));
    }

    private static String mapped(String text, IntUnaryOperator change) {
        char[] chars = null;
        for (int i = 0; i < text.length(); i++) {
            char changed = (char) change.applyAsInt(text.charAt(i));
            if (changed != text.charAt(i)) {
                chars = chars == null ? text.toCharArray() : chars;
                chars[i] = changed;
            }
        }
        return chars == null ? text : new String(chars);
    }

    /** Users' text made fit for one line of a message: controls are escaped and a long text is cut short. */
    public static String quote(String text) {
        int limit = 60;
        String shown = text.codePointCount(0, text.length()) > limit
                ? text.substring(0, text.offsetByCodePoints(0, limit)) + "..."
                : text;
        return "'" + printable(shown) + "'";
    }

    /** Escapes the characters that a terminal or a log would act on. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            int type = Character.getType(c);
            if (Character.isISOControl(c)
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                out.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /**
     * Text for an XML element or a quoted attribute. XML cannot hold controls, lone surrogates or the last two characters of
     * the first plane, even as references.
     */
    public static String xml(String text) {
        StringBuilder out = new StringBuilder();
        printable(text).codePoints().forEach(c -> {
            if (c == '&' || c == '<' || c == '>' || c == '"') {
                out.append("&#").append(c).append(';');
            } else if (c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
                out.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }
}
