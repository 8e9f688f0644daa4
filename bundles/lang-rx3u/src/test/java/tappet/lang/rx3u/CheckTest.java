package tappet.lang.rx3u;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tappet.kernel.lang.Compilation;
import tappet.kernel.lang.Diagnostic;
import tappet.kernel.lang.InstructionSet;
import tappet.kernel.lang.Source;

class CheckTest {
    @Test
    void onePassFindsEveryErrorWithItsPlace() {
        List<Diagnostic> found = Plc.compile("""
        LD X8
          OTU Y0
        LD X0
        MOV K1 D9000
        LD X1
        MPS
        OUT Y1
        LD M7680
        CJ P5
        LD X2
        LD X3
        OUT  Y1
        """).diagnostics();
        List<String> wanted = List.of(
                "1:4 octal",
                "2:3 did you mean OUT?",
                "4:8 out of range",
                "6:1 no MPP",
                "8:4 out of range",
                "9:4 no label P5",
                "12:1 2 blocks are open",
                "12:6 double coil");
        assertEquals(wanted.size(), found.size(), found::toString);
        for (int i = 0; i < wanted.size(); i++) {
            String[] placeAndWords = wanted.get(i).split(" ", 2);
            assertEquals(
                    placeAndWords[0], found.get(i).line() + ":" + found.get(i).column());
            assertTrue(
                    found.get(i).message().contains(placeAndWords[1]),
                    found.get(i).message());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        LDD X0 / OUT Y0                         | unknown instruction
        LD X0 / MOVV K1 D0                      | did you mean MOV
        LD X0 / OUT X1                          | cannot stand here
        LD D0 / OUT Y0                          | cannot stand here
        LD X0 / OUT M8000                       | cannot be written
        LD X0 / OUT T0                          | needs a preset
        LD X0 / OUT T0 K-1                      | 0 to 32767
        LD X0 / OUT T512 K1                     | T0-T511
        LD X0 / OUT Y0 K1                       | takes 1 operand
        LD X0 / OUT C200Z0 K1                   | cannot be indexed
        LD X0 / SET T0                          | cannot stand here
        LD X0 / PLS S0                          | cannot stand here
        LD X0 / MOV K32768 D0                   | 16 bits
        LD X0 / MOV 5 D0                        | as K5
        LD X0 / MOV E1.5 D0                     | cannot stand here
        LD X0 / MOV K5M0 D0                     | the most is K4
        LD X0 / MOV C200 D0                     | 32-bit instruction
        LD X0 / DMOV K1 D7999                   | too near the end
        LD X0 / DMOV K1 D0V0                    | indexes with Z
        LD X0 / DMOV K1 V0                      | cannot hold 32 bits
        LD D0.1Z0 / OUT Y0                      | cannot be indexed
        LDP M0Z0 / OUT Y0                       | cannot be indexed
        OUT Y0                                  | no contact before it
        AND X0 / OUT Y0                         | no contact before it
        LD X0                                   | without an output
        LD X0 / ANB / OUT Y0                    | only one block
        LD X0 / MRD / OUT Y0                    | no MPS
        LD X0 / LD X1 / ORB K1 / OUT Y0         | takes 0 operands
        LD X0 / MC N0 M0                        | no MCR
        MCR N0                                  | no MC
        LD X0 / MC N0 M9999 / MCR N0            | out of range
        LD X0 / MC N0 M0 / MCR N1               | no MC has opened N1
        LD X0 / MC N1 M0 / LD X1 / MC N0 M1 / MCR N0 | still open
        STL S0 / OUT Y0                         | no RET
        RET                                     | no STL
        STL M0 / LD X0 / OUT Y0 / RET           | cannot stand here
        STL S0 / STL S5000 / OUT Y0 / RET       | out of range
        FOR K2 / STL S0 / RET / NEXT            | between FOR and NEXT
        FEND / P0 / STL S0 / RET / SRET         | in a subroutine
        FOR K2                                  | no NEXT
        NEXT                                    | no FOR
        FOR D9999 / NEXT                        | out of range
        P0 / P0                                 | already a label
        P63                                     | stands for END
        P4096                                   | P0-P4095
        LD X0 / CJ D0                           | takes a label
        LD X0 / CALL P0 / P0                    | goes after FEND
        LD X0 / CALL P0 / FEND / P0             | without SRET
        SRET                                    | main program
        FEND / I001                             | without IRET
        FEND / I605 / IRET                      | no interrupt
        FEND / I000 / IRET / I001 / IRET        | already has
        """)
    void oneMistakeGivesOneError(String list, String words) {
        Plc.assertRefused(list, words);
    }

    @Test
    void depthsAreLimited() {
        Plc.assertRefused("LD X0 / ".repeat(9) + "ORB / ".repeat(8) + "OUT Y0", "more than 8 blocks");
        Plc.assertRefused("LD X0 / " + "MPS / ".repeat(12) + "MPP / ".repeat(12) + "OUT Y0", "more than 11");
        Plc.assertRefused("FOR K1 / ".repeat(6) + "NEXT / ".repeat(6) + "END", "at most 5 deep");
        Plc.assertRefused("STL S0 / ".repeat(9) + "RET", "at most 8 steps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        LD X0 / OUT Y0 / LD X1 / OUT Y000          | 4: warning: double coil: Y0 is also driven at line 2
        LD X0 / OUT T0 K1 / OUT T0 K2              | 3: warning: double coil: T0
        LD X0 / PLS M0 / OUT M0                    | 3: warning: double coil: M0
        LD X0 / OUT Y0 / STL S0 / OUT Y0 / RET     | 4: warning: double coil: Y0
        LD M8500 / AND M8500 / OUT Y0              | 1: warning: M8500 has no function
        LD X0 / RST D0Z0                           | 2: warning: an FX3U cannot index D0 in RST
        LD S0Z0 / OUT Y0                           | 1: warning: an FX3U cannot index S0 in LD
        END / LD X0                                | 2: warning: nothing after END
        """)
    void doubtfulProgramsRunWithOneWarning(String list, String start) {
        List<String> found = Plc.diagnostics(list);
        assertTrue(found.size() == 1 && found.get(0).startsWith(start), found::toString);
        assertTrue(Plc.compile(list).program().isPresent());
    }

    @Test
    void latchesAreNoDoubleCoil() {
        assertEquals(List.of(), Plc.diagnostics("LD X0 / SET Y0 / LD X1 / SET Y0 / RST Y0 / OUT Y0Z0"));
    }

    @Test
    void sizeIsLimitedInSteps() {
        assertEquals(List.of(), Plc.diagnostics("NOP\n".repeat(15_999)));
        assertEquals(
                List.of("16001: warning: the program is longer than the 16000 steps of an RX3U"),
                Plc.diagnostics("NOP\n".repeat(16_000)));
        Plc.assertRefused("NOP\n".repeat(64_000), "64000 steps");
        assertEquals(
                List.of("64001: error: the program is longer than the 64000 steps of an FX3U"),
                Plc.diagnostics("NOP\n".repeat(65_000)));
        assertEquals(List.of(), Plc.diagnostics("NOP\nEND\n" + "NOP\n".repeat(65_000)));
    }

    @Test
    void anyJumbleOfInstructionsIsRefusedOrRuns() {
        List<String> pieces = List.of(
                ("LD X0,LDI X0,LDP M0,AND M0,ORF X0,ANB,ORB,MPS,MRD,MPP,INV,MEP,OUT M0,SET S1,OUT T0Z0 K1,RST C0,"
                                + "LD X0 / OUT C0 K1,LDI X0 / MC N0 M1,MCR N0,STL S0,STL S1,STL X8,RET,FOR K2,NEXT,P0,LDI X0 / CJ P0,LDI X0 / CALL P0,FEND,SRET,"
                                + "I610,IRET,EI,DI,I99999999999,MC,FOR")
                        .split(",", -1));
        Random random = new Random(3);
        int ran = 0;
        for (int round = 0; round < 3000; round++) {
            String list = random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining(" / "));
            Compilation compilation = Plc.compile(list);
            assertEquals(
                    compilation.program().isEmpty(),
                    compilation.diagnostics().stream().anyMatch(Diagnostic::isError),
                    list);
            if (compilation.program().isPresent()) {
                String fault = Plc.of(compilation.program().get())
                        .set("S0=1 D8000=1")
                        .scan(12)
                        .unit()
                        .fault();
                assertTrue(fault == null || fault.startsWith("watchdog"), list + ": " + fault);
                ran++;
            }
        }
        assertTrue(ran > 20, "too few programs ran");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LD X1 / MOVV K1 D0
            LD X1 / FROM K0 K0 D0 K1
            LD X1 / ANDD X2 / OUT Y1
            LDD X1 / OUT Y1
            STL M0 / OUT Y1 / RET
            """)
    void aRefusedInstructionHidesNoOpenBranchOfTheRungBefore(String rung) {
        List<String> found = Plc.diagnostics("LD X0 / MPS / OUT Y0 / " + rung);
        assertTrue(found.size() == 2 && found.contains("2: error: MPS has no MPP in its rung"), found::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MPPP / OUT Y1                         | unknown instruction
            MPP K1 / OUT Y1                       | takes 0 operands
            LD X1 / ANBB / OUT Y1 / MPP / OUT Y2  | unknown instruction
            """)
    void aRefusedStackInstructionIsTheOnlyError(String rest, String words) {
        Plc.assertRefused("LD X0 / MPS / OUT Y0 / " + rest, words);
    }

    @Test
    void whatOnlyAnotherLadderHasSpeaksAgainstAnFx() {
        for (String text : List.of(
                "LD X0\nOUT A3", "LD X0\nFADD D0 D2 D4", "LD X400\nOUT Y0", "Step,Instruction,Device\n0,LD,M31000")) {
            assertEquals(InstructionSet.Fit.POSSIBLE, Plc.DIALECT.fit(Source.of("a", text)), text);
        }
        assertEquals(InstructionSet.Fit.LIKELY, Plc.DIALECT.fit(Source.of("a", "LD X0\nOUT Y377")));
    }
}
