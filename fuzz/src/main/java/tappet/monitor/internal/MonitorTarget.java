package tappet.monitor.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static tappet.fuzz.Target.require;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import tappet.fuzz.Messages;
import tappet.fuzz.Samples;
import tappet.fuzz.Target;
import tappet.fuzz.wire.Plant;
import tappet.kernel.cycle.Cycle;
import tappet.kernel.memory.AddressException;
import tappet.machine.Bundles;
import tappet.machine.LoneProgram;
import tappet.machine.Refusal;

/**
 * The bodies of the monitor's requests: lines of a route and its JSON, for a PMAC if the input begins with a P. It lies
 * in the bundle's package, to do without the server.
 */
public final class MonitorTarget implements Target {
    private static final int MAX_REQUESTS = 8;
    private static final long PAUSE_NS = 100_000;

    @Override
    public Stream<byte[]> seeds() {
        return Stream.of(
                        "values {'names': ['X0', 'main/D10:i32', 'T0.value', 'time', 'axis/Y0.position', 'fault']}",
                        "set {'values': {'X0': '1', 'D0': -5, 'D2:f32': 1.5e3, 'K4M0': '0x1F'}}",
                        "force {'values': {'Y0': '1', 'D1.F': 1}}\nrelease {'names': ['Y0']}\nrelease {}\nmachine ",
                        "program {'unit': 'main'}\nflow {'edition': '@', 'from': 0, 'to': 2}",
                        "samples {'names': ['X0', 'axis/Y0.velocity']}\nsamples {'names': ['X0'], 'after': 1}",
                        "check {'text': 'LD X0\\r\\nOUT Y0\\u00e9\\nEND'}\nload {'text': 'END', 'edition': 'old'}",
                        "P\nterminal {'line': '&1B1R P1..3'}\nflow {'edition': '@'}\nprogram {}",
                        "P\nset {'values': {'P1': 1e30, 'I122': 3, 'M1': 0}}\nforce {'values': {'Q1': '2.5'}}")
                .map(text -> text.replace('\'', '"').getBytes(ISO_8859_1));
    }

    @Override
    public Stream<String> dictionary() {
        return Samples.words("null true [] {} \\u0000 \\ud800 1e999 9223372036854775807 NaN :u16 :i32 :f32 .moving");
    }

    @Override
    public boolean run(byte[] input) throws InterruptedException {
        String text = new String(input, ISO_8859_1);
        Plant plant = text.startsWith("P") ? Plant.pmac() : Plant.rx3u();
        Api api = new Api(new LoneProgram(plant.machine(), new NoBundles()), false);
        String edition = Twin.editionOf(plant.machine().units().get(0).code());
        Thread cycle = new Thread(() -> serve(plant.machine().cycle()));
        cycle.start();
        try {
            boolean answered = false;
            for (String line : text.lines().limit(MAX_REQUESTS).toList()) {
                // A load with the right edition would spend its time on the warm-up.
                answered |=
                        ask(api, (line.startsWith("flow") ? line.replace("@", edition) : line).split(" ", 2), input);
            }
            return answered;
        } finally {
            api.close();
            cycle.interrupt();
            cycle.join();
        }
    }

    private static boolean ask(Api api, String[] request, byte[] input) {
        Api.Route route = api.route(request[0]).orElse(null);
        if (route == null || request.length < 2) {
            return false;
        }
        try {
            String answer = new String(route.action().answer(Body.parse(request[1].getBytes(ISO_8859_1))), UTF_8);
            require(JsonParser.parseString(answer).isJsonObject(), "the answer is no JSON object");
            return true;
        } catch (Denial | IllegalArgumentException | AddressException | Refusal | IOException refusal) {
            Messages.check(String.valueOf(refusal.getMessage()), input);
            return false;
        }
    }

    private static void serve(Cycle cycle) {
        while (!Thread.interrupted()) {
            if (cycle.hasRequests()) {
                cycle.step();
            }
            LockSupport.parkNanos(PAUSE_NS);
        }
    }

    private static final class NoBundles implements Bundles {
        @Override
        public List<Info> list() {
            return List.of();
        }

        @Override
        public Staged stage(List<Bundles.Jar> jars) throws Refusal {
            throw new Refusal("there is no framework");
        }

        @Override
        public <T> List<T> all(Class<T> type) {
            return List.of();
        }
    }
}
