package tappet.monitor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import tappet.kernel.memory.AddressException;
import tappet.machine.Heap;
import tappet.machine.Refusal;

/** Turns an HTTP request into a call of the API, an asset or the metrics, and every failure into a refusal. */
final class Router implements HttpHandler {
    static final int MAX_BODY_BYTES = 128 * 1024;
    static final int MAX_PROGRAM_BYTES = 8 * 1024 * 1024;

    private static final String API = "/api/";
    private static final String JSON = "application/json";
    private static final int PROGRAMS_AT_ONCE = 2;
    private static final int LARGE_ANSWERS_AT_ONCE = 4;
    private static final int MAX_UNREAD_BYTES = 64 * 1024 * 1024;
    private static final Map<String, String> SAFEGUARDS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self';"
                            + " base-uri 'self'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Cross-Origin-Opener-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final Gate gate;
    private final Api api;
    private final Metrics metrics;
    private final String token;
    private final Semaphore programs = new Semaphore(PROGRAMS_AT_ONCE);
    private final Semaphore largeAnswers = new Semaphore(LARGE_ANSWERS_AT_ONCE, true);
    private final Outbox outbox = new Outbox(MAX_UNREAD_BYTES);

    @SuppressWarnings("ArrayRecordComponent") // A copy of each body would be garbage.
    private record Answer(int status, String type, byte[] body) {
        static Answer of(String type, String text) {
            return new Answer(HttpURLConnection.HTTP_OK, type, text.getBytes(UTF_8));
        }

        static Answer refusal(int status, @Nullable String cause) {
            return new Answer(status, JSON, Json.bytes(Json.object("error", cause)));
        }
    }

    Router(Gate gate, Api api, Metrics metrics, String token) {
        this.gate = gate;
        this.api = api;
        this.metrics = metrics;
        this.token = token;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (isHead(exchange)) {
                // As in Outbox.send: an answer without a body closes the exchange by itself.
                exchange.getRequestBody().close();
            }
            byte[] body = begin(answerOrRefuse(exchange), exchange);
            if (!isHead(exchange)) {
                outbox.send(body, exchange.getResponseBody());
            }
        }
    }

    /** Sends the head of an answer, and gives its body. */
    private static byte[] begin(Answer answer, HttpExchange exchange) throws IOException {
        byte[] body = answer.body();
        Headers headers = exchange.getResponseHeaders();
        SAFEGUARDS.forEach(headers::set);
        headers.set("Content-Type", answer.type() + "; charset=utf-8");
        if (answer.status() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            headers.set("WWW-Authenticate", "Bearer realm=\"tappet\"");
        }
        exchange.sendResponseHeaders(answer.status(), isHead(exchange) ? -1 : body.length);
        return body;
    }

    private Answer answerOrRefuse(HttpExchange exchange) {
        try {
            return answer(gate.admit(exchange.getRequestURI(), exchange.getRequestHeaders()), exchange);
        } catch (Denial e) {
            return Answer.refusal(e.status(), e.getMessage());
        } catch (IllegalArgumentException | AddressException e) {
            return Answer.refusal(HttpURLConnection.HTTP_BAD_REQUEST, e.getMessage());
        } catch (Refusal | IOException e) {
            return Answer.refusal(HttpURLConnection.HTTP_CONFLICT, e.getMessage());
        } catch (OutOfMemoryError e) {
            return Answer.refusal(HttpURLConnection.HTTP_INTERNAL_ERROR, Heap.exhausted());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return Answer.refusal(HttpURLConnection.HTTP_INTERNAL_ERROR, "the request failed: " + e);
        }
    }

    private Answer answer(String path, HttpExchange exchange) throws IOException, Refusal {
        if (path.startsWith(API)) {
            return call(api.route(path.substring(API.length())).orElseThrow(Router::notFound), exchange);
        }
        requireMethod("GET", exchange);
        if (path.equals(Metrics.PATH)) {
            return Answer.of("text/plain; version=0.0.4", metrics.text());
        }
        if (path.equals("/")) {
            // A cookie would also go to every other server on this computer, so the token travels in the paths.
            String base = "<base href=\"" + Gate.PREFIX + token + "/\"";
            return Answer.of("text/html", Assets.text("index.html").replace("<base href=\"/\"", base));
        }
        return Assets.at(path)
                .map(asset -> Answer.of(asset.type(), asset.text()))
                .orElseThrow(Router::notFound);
    }

    private Answer call(Api.Route route, HttpExchange exchange) throws IOException, Refusal {
        requireMethod(route.takes() == Api.Takes.NOTHING ? "GET" : "POST", exchange);
        boolean program = route.takes() == Api.Takes.PROGRAM;
        if (program && !programs.tryAcquire()) {
            throw new Denial(HttpURLConnection.HTTP_UNAVAILABLE, "other programs are being compiled; try again");
        }
        try {
            Body body = Body.parse(read(exchange, program ? MAX_PROGRAM_BYTES : MAX_BODY_BYTES));
            return route.large() ? answerInTurn(route, body) : answerNow(route, body);
        } finally {
            if (program) {
                programs.release();
            }
        }
    }

    private Answer answerInTurn(Api.Route route, Body body) throws IOException, Refusal {
        largeAnswers.acquireUninterruptibly();
        try {
            outbox.requireRoom();
            return answerNow(route, body);
        } finally {
            largeAnswers.release();
        }
    }

    private static Answer answerNow(Api.Route route, Body body) throws IOException, Refusal {
        return new Answer(HttpURLConnection.HTTP_OK, JSON, route.action().answer(body));
    }

    private static byte[] read(HttpExchange exchange, int limit) throws IOException {
        String declared = exchange.getRequestHeaders().getFirst("Content-Length");
        if (declared == null || Long.parseLong(declared) <= limit) {
            byte[] bytes = exchange.getRequestBody().readNBytes(limit + 1);
            if (bytes.length <= limit) {
                return bytes;
            }
        }
        exchange.getResponseHeaders().set("Connection", "close");
        throw new Denial(HttpURLConnection.HTTP_ENTITY_TOO_LARGE, "the body is over the limit of " + limit + " bytes");
    }

    private static void requireMethod(String method, HttpExchange exchange) {
        List<String> allowed = method.equals("GET") ? List.of(method, "HEAD") : List.of(method);
        if (!allowed.contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", String.join(", ", allowed));
            throw new Denial(HttpURLConnection.HTTP_BAD_METHOD, "this route takes " + method);
        }
    }

    private static boolean isHead(HttpExchange exchange) {
        return exchange.getRequestMethod().equals("HEAD");
    }

    private static Denial notFound() {
        return new Denial(HttpURLConnection.HTTP_NOT_FOUND, "there is no such route");
    }
}
