package tappet.lang.ladder.list;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads a plain instruction list: one instruction a line, with or without step numbers and comments. */
public final class ListReader {
    private static final int LINES_ABOVE_HEADING = 10;
    private static final int CHARACTERS_SAMPLED = 20_000;
    private static final int LINE_SAMPLED = 1 << 20;
    private static final Pattern STEP_NUMBER = Pattern.compile("\\d{1,9}[:.]?");

    private ListReader() {}

    public static List<Instruction> read(String text, Vocabulary vocabulary, Report report) {
        Listing listing = new Listing(report);
        int skipped = linesThroughHeading(text, vocabulary);
        Iterator<String> lines = text.lines().skip(skipped).iterator();
        for (int line = skipped + 1; lines.hasNext() && !listing.isFull(); line++) {
            String written = lines.next();
            // A scenario's inline program starts with an empty line for each line above it.
            if (written.isEmpty()) {
                continue;
            }
            Words words = Words.of(written, line, 1);
            List<Token> tokens = withoutStepNumber(words.tokens());
            if (tokens.isEmpty()) {
                listing.addTitle(words.comment());
            } else if (continues(listing, tokens.get(0), vocabulary)) {
                listing.continueLast(tokens, words.comment());
            } else {
                listing.add(tokens, OptionalInt.empty(), words.comment());
            }
        }
        return listing.instructions();
    }

    /** The first part of the program proper, however long the comments above it are: enough to judge its dialect. */
    public static List<Instruction> sample(String text, Vocabulary vocabulary) {
        StringBuilder start = new StringBuilder();
        Iterator<String> lines = text.lines().iterator();
        while (lines.hasNext() && start.length() < CHARACTERS_SAMPLED) {
            String line = lines.next().strip();
            if (!line.isEmpty() && !line.startsWith(";") && !line.startsWith("//")) {
                start.append(line, 0, Math.min(line.length(), LINE_SAMPLED)).append('\n');
            }
        }
        return read(start.toString(), vocabulary, new Report(""));
    }

    /** A title counts as one only above a row of headings. Elsewhere it cannot be told from a mistyped instruction. */
    private static int linesThroughHeading(String text, Vocabulary vocabulary) {
        List<String> lines = text.lines().limit(LINES_ABOVE_HEADING).toList();
        for (int i = 0; i < lines.size(); i++) {
            List<Token> tokens =
                    withoutStepNumber(Words.of(lines.get(i), i + 1, 1).tokens());
            if (!tokens.isEmpty() && vocabulary.knows(tokens.get(0).upper())) {
                return 0;
            }
            if (tokens.size() > 1
                    && tokens.stream().allMatch(word -> Heading.of(word.text()).isPresent())) {
                return i + 1;
            }
        }
        return 0;
    }

    static List<Token> withoutStepNumber(List<Token> tokens) {
        boolean numbered = !tokens.isEmpty()
                && Character.isDigit(tokens.get(0).text().charAt(0))
                && STEP_NUMBER.matcher(tokens.get(0).text()).matches();
        return numbered ? tokens.subList(1, tokens.size()) : tokens;
    }

    /** Printed listings give each further operand a line of its own. */
    private static boolean continues(Listing listing, Token first, Vocabulary vocabulary) {
        Instruction last = listing.last().orElse(null);
        if (last == null || vocabulary.knows(first.upper())) {
            return false;
        }
        boolean looksLikeOperand =
                first.text().startsWith("\"") || first.text().chars().anyMatch(Character::isDigit);
        return last.operands().size() < vocabulary.operandsWanted(last) && looksLikeOperand;
    }
}
