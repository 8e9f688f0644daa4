package tappet.benchmarks.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Asks what one open page asks. By its number it is one of four ladders, three watch tables and three scopes. */
final class Page {
    static final int COUNT = 10;
    static final int POLLS_PER_SECOND = 10;

    private static final int LADDERS = 4;
    private static final int WATCHES = 3;
    private static final int RUNGS_IN_SIGHT = 20;
    private static final int WATCHED_NAMES = 30;
    private static final int SCOPED_NAMES = 4;

    private final URI link;
    private final int number;
    private final String edition;
    private String after = "null";
    private int polls;

    Page(URI link, int number) throws IOException {
        this.link = link;
        this.number = number;
        edition = answer(connect("machine"))
                .getAsJsonArray("units")
                .get(0)
                .getAsJsonObject()
                .get("edition")
                .toString();
    }

    synchronized void poll() throws IOException {
        int first = number * WATCHED_NAMES;
        if (number < LADDERS) {
            post(
                    "flow",
                    "{\"edition\": " + edition + ", \"from\": " + first + ", \"to\": " + (first + RUNGS_IN_SIGHT)
                            + "}");
        } else if (number < LADDERS + WATCHES) {
            post("values", "{" + names(first, WATCHED_NAMES) + "}");
        } else {
            after = post("samples", "{" + names(first, SCOPED_NAMES) + ", \"after\": " + after + "}")
                    .get("next")
                    .toString();
        }
        if (polls++ % POLLS_PER_SECOND == number) {
            answer(connect("machine"));
        }
    }

    private static String names(int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> "\"D" + i + "\"")
                .collect(Collectors.joining(", ", "\"names\": [", "]"));
    }

    private JsonObject post(String route, String body) throws IOException {
        URLConnection connection = connect(route);
        connection.setDoOutput(true);
        connection.getOutputStream().write(body.getBytes(UTF_8));
        return answer(connection);
    }

    private URLConnection connect(String route) throws IOException {
        return link.resolve("/api/" + route + "?" + link.getQuery()).toURL().openConnection();
    }

    private static JsonObject answer(URLConnection connection) throws IOException {
        try (InputStream in = connection.getInputStream()) {
            return JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
        }
    }
}
