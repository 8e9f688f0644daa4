package tappet.benchmarks.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import tappet.benchmarks.BenchmarkException;

/**
 * A process with ten open pages, and an eleventh that asks for the program again and again and reads nothing. It takes its
 * orders as lines, and answers each.
 */
public final class Pages {
    private static final String ONCE = "once";
    private static final String ALWAYS = "always";
    private static final String LEAVE = "leave";
    private static final int UNREAD_ANSWERS = 50;
    private static final long POLL_MILLIS = 1000 / Page.POLLS_PER_SECOND;

    private final List<Page> pages = new ArrayList<>();
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(Page.COUNT);

    /** The benchmark's side. */
    public static final class Child implements AutoCloseable {
        private final Process process;
        private final BufferedReader answers;

        public Child() throws IOException {
            process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Pages.class.getName())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            answers = process.inputReader(UTF_8);
        }

        public void open(String link) throws IOException {
            tell(link);
        }

        /** Each page polls once in the next tenth of a second. */
        public void pollOnce() throws IOException {
            tell(ONCE);
        }

        public void keepPolling() throws IOException {
            tell(ALWAYS);
        }

        public void leave() throws IOException {
            tell(LEAVE);
        }

        @Override
        public void close() {
            process.destroy();
        }

        private void tell(String line) throws IOException {
            process.outputWriter(UTF_8).append(line).append('\n').flush();
            if (answers.readLine() == null) {
                throw new BenchmarkException("a page's request has failed");
            }
        }
    }

    private Pages(URI link) throws IOException {
        for (int number = 0; number < Page.COUNT; number++) {
            pages.add(new Page(link, number));
        }
    }

    public static void main(String[] unused) throws IOException, InterruptedException {
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = orders.readLine(); line != null; line = orders.readLine()) {
            URI link = URI.create(line);
            try (Socket stalled = new Socket(link.getHost(), link.getPort())) {
                String request = "POST /api/program?" + link.getQuery()
                        + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 0\r\n\r\n";
                stalled.getOutputStream().write(request.repeat(UNREAD_ANSWERS).getBytes(UTF_8));
                new Pages(link).stayOpen(orders);
            }
            System.out.println("closed");
        }
    }

    private void stayOpen(BufferedReader orders) throws IOException, InterruptedException {
        try {
            System.out.println("open");
            for (String order = orders.readLine(); order != null && !order.equals(LEAVE); order = orders.readLine()) {
                schedule(order.equals(ALWAYS));
                System.out.println("polling");
            }
        } finally {
            threads.shutdown();
            threads.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A poll that fails ends the process.
    private void schedule(boolean always) {
        for (int number = 0; number < Page.COUNT; number++) {
            Page page = pages.get(number);
            long delayMillis = number * POLL_MILLIS / Page.COUNT;
            if (always) {
                threads.scheduleAtFixedRate(() -> poll(page), delayMillis, POLL_MILLIS, TimeUnit.MILLISECONDS);
            } else {
                threads.schedule(() -> poll(page), delayMillis, TimeUnit.MILLISECONDS);
            }
        }
    }

    private static void poll(Page page) {
        try {
            page.poll();
        } catch (IOException | RuntimeException e) {
            System.err.println("a page: " + e);
            System.exit(1);
        }
    }
}
