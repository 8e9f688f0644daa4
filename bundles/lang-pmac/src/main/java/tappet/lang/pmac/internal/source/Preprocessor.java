package tappet.lang.pmac.internal.source;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tappet.kernel.lang.Diagnostic;
import tappet.kernel.lang.Source;
import tappet.text.Typing;

/** Turns a file, with those that it includes, into the lines that the card gets. */
public final class Preprocessor {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_INCLUDES = 1000;

    /** Of those with a command or a definition, each of which is kept. */
    private static final int MAX_LINES = 200_000;

    /** Of all files and all macro replacements together. */
    private static final int MAX_CHARACTERS = 16_000_000;

    private static final Pattern DIRECTIVE = Pattern.compile(
            "[ \\t]*+(#)[ \\t]*+(define|undef|include|ifdef|ifndef|else|endif|if|elif)\\b[ \\t]*+",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern INCLUDED = Pattern.compile("\"([^\"]+)\"|<([^>]+)>");

    private final Receiver receiver;
    private final Macros macros = new Macros();

    /** The texts being read. A file has many names, so it is known by its text. */
    private final Deque<String> reading = new ArrayDeque<>();

    private int includes;
    private int fullLines;
    private long characters;
    private boolean givenUp;

    /** Gets lines and faults in the order of the files. */
    public interface Receiver {
        void accept(SourceLine line);

        void report(Diagnostic diagnostic);

        boolean wantsMore();
    }

    private Preprocessor(Receiver receiver) {
        this.receiver = receiver;
    }

    public static void read(Source source, Receiver receiver) {
        new Preprocessor(receiver).read(source);
    }

    private void read(Source source) {
        if (!countLines(source)) {
            return;
        }
        Comments comments = new Comments();
        Conditionals sections = new Conditionals();
        reading.push(source.text());
        Iterator<String> lines = source.text().lines().iterator();
        for (int number = 1; lines.hasNext() && goesOn(); number++) {
            String line = lines.next();
            try {
                characters += line.length() + 1;
                if (characters + macros.work() > MAX_CHARACTERS) {
                    throw giveUp(
                            0, "with its includes and macros the file has more than " + MAX_CHARACTERS + " characters");
                }
                readLine(source, number, comments.strip(Typing.fold(line), number), sections);
            } catch (SourceError e) {
                receiver.report(Diagnostic.error(source.name(), number, e.place + 1, String.valueOf(e.getMessage())));
            }
        }
        if (goesOn()) {
            comments.unclosed(source.name())
                    .or(() -> sections.unclosed(source.name()))
                    .ifPresent(receiver::report);
        }
        reading.pop();
    }

    /** Tells whether the file leaves room. It is counted first, since compiling that many lines takes seconds. */
    private boolean countLines(Source source) {
        Comments comments = new Comments();
        Iterator<String> lines = source.text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            if (!comments.strip(Typing.fold(lines.next()), number).isBlank() && ++fullLines > MAX_LINES) {
                givenUp = true;
                String cause = "with its includes the file has more than " + MAX_LINES + " lines that are no comment";
                receiver.report(Diagnostic.error(source.name(), number, 1, cause));
                return false;
            }
        }
        return true;
    }

    private void readLine(Source source, int number, String line, Conditionals sections) {
        Matcher directive = DIRECTIVE.matcher(line);
        if (!directive.lookingAt()) {
            if (sections.active() && !line.isEmpty()) {
                receiver.accept(macros.expand(source.name(), number, line));
            }
            return;
        }
        String word = directive.group(2).toLowerCase(Locale.ROOT);
        int sign = directive.start(1);
        int rest = directive.end();
        switch (word) {
            case "ifdef", "ifndef" -> {
                boolean defined = macros.has(line.substring(rest, Macros.endOfWord(line, rest)));
                sections.begin(number, sign, defined == word.equals("ifdef"));
                requireEnd(line, rest + name(line, rest).length());
            }
            case "else" -> {
                sections.otherwise(sign);
                requireEnd(line, rest);
            }
            case "endif" -> {
                sections.end(sign);
                requireEnd(line, rest);
            }
            case "if", "elif" -> throw new SourceError(sign, "only #ifdef and #ifndef choose between lines");
            default -> {
                if (sections.active() && word.equals("define") && rest == line.length()) {
                    receiver.report(Diagnostic.warning(source.name(), number, sign + 1, "this #define names nothing"));
                } else if (sections.active()) {
                    obey(source, word, line, rest);
                }
            }
        }
    }

    private void obey(Source source, String word, String line, int rest) {
        if (word.equals("include")) {
            include(source, line, rest);
            return;
        }
        String name = name(line, rest);
        int end = rest + name.length();
        if (word.equals("undef")) {
            macros.remove(name);
            requireEnd(line, end);
        } else if (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
            throw new SourceError(end, "a macro's name has only letters, digits and _, and it takes no arguments");
        } else {
            macros.define(name, line, end);
        }
    }

    private void include(Source source, String line, int place) {
        Matcher named = INCLUDED.matcher(line).region(place, line.length());
        if (!named.lookingAt()) {
            throw new SourceError(place, "expected a file's name in quotes");
        }
        requireEnd(line, named.end());
        if (++includes > MAX_INCLUDES) {
            throw giveUp(place, "a file includes at most " + MAX_INCLUDES + " others");
        }
        String path = line.substring(place + 1, named.end() - 1);
        Source included = find(source, path, place);
        // A header with an #ifndef guard may come round once more; by then it reads as nothing.
        if (Collections.frequency(reading, included.text()) > 1) {
            throw giveUp(place, Typing.quote(path) + " includes itself");
        }
        if (reading.size() > MAX_DEPTH) {
            throw giveUp(place, "includes are nested more than " + MAX_DEPTH + " deep");
        }
        read(included);
    }

    private static Source find(Source source, String path, int place) {
        String shown = Typing.printable(path);
        try {
            return source.neighbours()
                    .read(path.replace('\\', '/'))
                    .orElseThrow(() -> new SourceError(place, "there is no file " + shown + " to include"));
        } catch (IOException e) {
            throw new SourceError(place, "cannot include " + shown + ": " + e.getMessage());
        }
    }

    private static String name(String line, int place) {
        int end = Macros.endOfWord(line, place);
        if (end == place) {
            throw new SourceError(place, "expected a macro's name");
        }
        return line.substring(place, end);
    }

    private static void requireEnd(String line, int place) {
        String rest = line.substring(place).strip();
        if (!rest.isEmpty()) {
            throw new SourceError(line.length() - rest.length(), "expected the line's end, not " + Typing.quote(rest));
        }
    }

    private SourceError giveUp(int place, String cause) {
        givenUp = true;
        return new SourceError(place, cause);
    }

    private boolean goesOn() {
        return !givenUp && receiver.wantsMore();
    }
}
