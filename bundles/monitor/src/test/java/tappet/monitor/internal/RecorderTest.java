package tappet.monitor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tappet.kernel.lang.Source;
import tappet.lang.rx3u.internal.Rx3u;
import tappet.machine.LoadException;
import tappet.machine.Loader;
import tappet.machine.Machine;
import tappet.machine.Plugins;
import tappet.machine.SourceFiles;
import tappet.machine.Timing;
import tappet.motion.internal.Engine;
import tappet.profile.trapezoid.internal.Trapezoid;

class RecorderTest {
    private Machine machine;
    private Recorder recorder;

    @BeforeEach
    void powerOn() throws LoadException {
        Loader loader = new Loader(Plugins.of(List.of(new Engine(), new Trapezoid())), new SourceFiles(null));
        machine = loader.program(Source.of("a.il", ServedMachine.LADDER), new Rx3u(), Timing.VIRTUAL);
        recorder = new Recorder(machine);
    }

    private JsonObject samples(String names, long after) {
        return recorder.samples(Body.parse(
                ("{\"names\": [\"" + names.replace(" ", "\",\"") + "\"], \"after\": " + after + "}").getBytes(UTF_8)));
    }

    private void step(int cycles) {
        IntStream.range(0, cycles).forEach(i -> machine.cycle().step());
    }

    @Test
    void aNameHasNoValuesFromBeforeItWasAskedFor() {
        step(2);
        samples("D10", 0);
        step(2);
        assertEquals(
                "{\"next\":4,\"time\":[0.002,0.003,0.004],\"values\":[[null,3,4]],\"lost\":false}",
                samples("D10", 1).toString());
    }

    @Test
    void aReaderThatFallsBehindIsToldSo() {
        samples("D10", 0);
        step(20_000);
        JsonObject answer = samples("D10", 0);
        JsonArray values = answer.getAsJsonArray("values").get(0).getAsJsonArray();
        assertTrue(answer.get("lost").getAsBoolean());
        assertEquals(Recorder.CYCLES_KEPT - 1, values.size());
        assertEquals(20_001 - values.size(), values.get(0).getAsInt());
        assertTrue(samples("D10", 20_001).get("lost").getAsBoolean());
    }

    @Test
    void namesAreLimitedUntilTheyExpire() {
        IntStream.range(0, Recorder.MAX_TRACKS).forEach(i -> samples("D" + i, 0));
        assertEquals(503, assertThrows(Denial.class, () -> samples("D0 M0", 0)).status());
        recorder.tidy(System.nanoTime() + Recorder.IDLE_NS + 1);
        assertEquals(2, samples("D0 M0", 0).getAsJsonArray("values").size());
    }

    @Test
    void everyNameKeepsItsOwnValuesAsOthersComeAndGo() {
        samples("D10", 0);
        step(1);
        recorder.tidy(System.nanoTime() + Recorder.IDLE_NS + 1);
        for (int i = 0; i < Recorder.MAX_TRACKS; i++) {
            machine.resolve("D" + (100 + i)).write(1000 + i);
            samples("D" + (100 + i), 0);
            step(1);
        }
        for (int i = 0; i < Recorder.MAX_TRACKS; i++) {
            String expected = "null,".repeat(i + 1) + (1000 + i + ",").repeat(Recorder.MAX_TRACKS - i);
            assertEquals(
                    "[[" + expected.replaceFirst(",$", "") + "]]",
                    samples("D" + (100 + i), 0).get("values").toString());
        }
    }

    @Test
    void aReaderIsToldWhatItMissedOverAnUpgrade() {
        samples("D10", 0);
        step(2);
        long next = samples("D10", 0).get("next").getAsLong();
        recorder.close();
        step(1);
        recorder = new Recorder(machine);
        step(3);
        JsonObject answer = samples("D10", next);
        assertEquals("[0.004,0.005,0.006]", answer.get("time").toString());
        assertTrue(answer.get("lost").getAsBoolean());
    }
}
