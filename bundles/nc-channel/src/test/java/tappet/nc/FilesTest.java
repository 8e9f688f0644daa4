package tappet.nc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tappet.kernel.lang.Source;
import tappet.nc.signal.Alarm;
import tappet.nc.signal.AxisSignal;
import tappet.nc.signal.ChannelSignal;
import tappet.nc.signal.MagazineSignal;
import tappet.nc.signal.Signal;
import tappet.nc.signal.SpindleSignal;

class FilesTest {
    private static List<String> errors(String key, Source source) {
        List<String> errors = new ArrayList<>();
        Cnc.compile(Map.of(key, source), diagnostic -> errors.add(diagnostic.toString()));
        return errors;
    }

    @Test
    void programsReadTheSameHoweverTheyAreTyped() {
        for (String text : List.of(
                "%\nO0001 (面銑)\nN10 G90 G21 G00 X1. Y-.5;\nN20 M30\n%",
                "%1\ng0x1y-0.5", "Ｇ０　Ｘ１　Ｙ－０．５（刀）", "G0 (a) X +1 Y -0.5")) {
            new Mill(text).run().at(1, -0.5, 0);
        }
    }

    @Test
    void anEmptyProgramIsWarnedOf() {
        assertEquals(
                List.of("a.nc:1:1: warning: the part program holds no block"),
                errors("partProgram", Source.of("a.nc", "%\nO1 (to do)\n%\n")));
    }

    @Test
    void everyBadBlockIsNamed() {
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("G0 X1 G43 H1", "7: error: G43 is not supported");
        cases.put("X1 X2", "4: error: the block has X twice");
        cases.put("X1.2.3", "2: error: '1.2.3' is no number");
        cases.put("X1 (open", "4: error: the comment has no )");
        cases.put("G4", "1: error: G4 needs either");
        cases.put("F-1", "1: error: F is out of range");
        cases.put("#2500=1", "2: error: there is no variable #2500");
        cases.put("X" + "[".repeat(17), "18: error: brackets nest at most 16");
        cases.put("Q1", "1: error: expected a word");
        cases.put("GOTO 5", "1: error: the program has no block N5");
        cases.put("WHILE [1] DO1", "1: error: the loop has no END1");
        cases.put("M98 P12", "1: error: there is no O0012");
        List<String> errors = errors("partProgram", Source.of("p", String.join("\n", cases.keySet())));
        assertEquals(cases.size(), errors.size(), errors::toString);
        int line = 0;
        for (String expected : cases.values()) {
            assertTrue(errors.get(line++).startsWith("p:" + line + ":" + expected), errors.get(line - 1));
        }
    }

    @Test
    void aBlockBehindASemicolonIsNamed() {
        assertEquals(
                List.of("p:1:6: warning: what follows ; is a comment and does not run"),
                errors("partProgram", Source.of("p", "G0 X1; G0 Y2\nM3 ; M3 starts it\n; G0 X5")));
    }

    @Test
    void aSubprogramMayLieBesideItsCaller() {
        Source main = new Source("p", "M98 P12", path -> Optional.of(Source.of(path, "M99\nG81")));
        assertEquals(List.of("O0012.nc:2:1: error: G81 is not supported"), errors("partProgram", main));
    }

    @Test
    void badParametersAreNamed() {
        List<String> errors = errors(
                "cncParameters",
                Source.of(
                        "p",
                        "; title\nX.rapidSped=1\nX.rapidSpeed=0\nrunning=1\nA.master=1.5\nmaxFeed\nnc9.program=1\nnc2147483647.Z.used=1"));
        List<String> expected = List.of(
                "rapidSpeed", "above 0", "no parameter", "whole number", "NAME = NUMBER", "nc1 to nc8", "nc1 to nc8");
        assertEquals(expected.size(), errors.size());
        for (int i = 0; i < expected.size(); i++) {
            assertTrue(
                    errors.get(i).startsWith("p:" + (i + 2)) && errors.get(i).contains(expected.get(i)), errors.get(i));
        }
    }

    @Test
    void damagedProgramsGiveErrorsOrRun() {
        String sound =
                "O1\nG91 G1 X[#1+2] F900\nN5 G2 I2\nWHILE [#2 LT 3] DO1\n#2=#2+SQRT[4]\nEND1\nIF [#2 EQ 0] GOTO 5\nM98 P2\nM30\nO2\nG4 P5\nM99";
        int ran = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder(sound);
            text.setCharAt(random.nextInt(sound.length()), sound.charAt(random.nextInt(sound.length())));
            if (errors("partProgram", Source.of("p", text.toString())).isEmpty()) {
                new Mill(text.toString()).start().scan(600);
                ran++;
            }
        }
        assertTrue(ran > 20, "only " + ran + " ran");
    }

    @Test
    void namesReadBackAndTheDocsListEachSignal() throws IOException {
        for (String name : List.of(
                "nc.feedHold", "nc3.AX12.g59", "nc.S4.sCode", "nc8.magazine2.pocket100", "nc2.#25511", "nc.probe8")) {
            assertEquals(
                    Optional.of(name),
                    Cnc.nameOf(Cnc.address(name.toUpperCase(Locale.ROOT)).orElseThrow()));
        }
        assertEquals(Optional.empty(), Cnc.address("D0"));
        String docs = Files.readString(java.nio.file.Path.of("../../docs/nc-channel.md"))
                .toLowerCase(Locale.ROOT);
        Stream.<Signal[]>of(
                        ChannelSignal.values(), AxisSignal.values(), SpindleSignal.values(), MagazineSignal.values())
                .flatMap(Stream::of)
                .map(signal -> signal.name().replace("_", "").toLowerCase(Locale.ROOT))
                .forEach(name -> assertTrue(docs.contains("`" + name + "`"), name));
        Stream.of(Alarm.values())
                .forEach(alarm -> assertTrue(docs.contains(alarm.number() + " | " + alarm.text()), alarm.text()));
    }

    @Test
    void tooManyNumbersAreRefusedAtTheirLine() {
        // 400 to a line, so 3,750 lines reach the limit.
        String sums = ("#1=[1.5]" + "+１".repeat(397) + " (2 [3]) ; 4\n").repeat(3751);
        assertEquals(
                List.of("p:3751:1: error: the part programs have more than 1500000 numbers and brackets"),
                errors("partProgram", Source.of("p", sums)));
    }

    @Test
    void theBlocksOfAllFilesCountTogether() {
        String called = "%\nO12\n(a;b)\n; c\n\n" + "(d) X1\n".repeat(199_999);
        Source main = new Source("p", "M98 P12\nM30", path -> Optional.of(Source.of(path, called)));
        assertEquals(
                List.of("O0012.nc:200004:1: error: the part programs have more than 200000 blocks"),
                errors("partProgram", main));
    }
}
