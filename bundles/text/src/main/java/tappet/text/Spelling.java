package tappet.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user most likely meant. */
public final class Spelling {
    private Spelling() {}

    /** The known name with the fewest edits from the given one, ignoring case; empty if none comes close. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String wanted = Typing.upper(given);
        int allowed = Math.max(2, wanted.length() / 3);
        String best = null;
        int bestCost = Integer.MAX_VALUE;
        for (String name : known) {
            String candidate = name.toUpperCase(Locale.ROOT);
            if (Math.abs(candidate.length() - wanted.length()) > allowed) {
                continue;
            }
            int edits = edits(wanted, candidate);
            // Among equals, the longer shared start wins: people mistype the end of a word more often.
            int cost = edits * 100 - sharedStart(wanted, candidate);
            if (edits <= allowed && edits < Math.max(wanted.length(), candidate.length()) && cost < bestCost) {
                best = name;
                bestCost = cost;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The end of an error message: "; did you mean NAME?", or nothing. */
    public static String suggestion(String given, Collection<String> known) {
        return nearest(given, known).map(name -> "; did you mean " + name + "?").orElse("");
    }

    private static int sharedStart(String a, String b) {
        int length = 0;
        while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return length;
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int row = b.length() + 1;
        int[] cost = new int[(a.length() + 1) * row];
        for (int i = 0, at = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++, at++) {
                if (i == 0 || j == 0) {
                    cost[at] = i + j;
                    continue;
                }
                int replace = cost[at - row - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[at] = Math.min(replace, Math.min(cost[at - row], cost[at - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[at] = Math.min(cost[at], cost[at - 2 * row - 2] + 1);
                }
            }
        }
        return cost[cost.length - 1];
    }
}
