package tappet.importer.gx.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tappet.fixtures.GxProject;

/** Each token is spelt as the export of a public project spells it, or as the arithmetic of its bytes says. */
class TokensTest {
    @TempDir
    Path directory;

    private List<String> rows(String tokens) throws IOException {
        Path project = new GxProject(tokens + ", 34").developer(directory);
        return new GxImporter().read(project, null).text().lines().skip(3).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    00, 9c 0f | LD X017
                    0d, 90 40 1f | ANI M8000
                    02 02, 98 14 | LDP S20
                    00 03, f2 0a, a8 05 | LD D5.A
                    21 03, c2 00, e8 0a | OUT T0 K10
                    21 05, c5 eb, e9 7f 96 98 | OUT C235 K9999999
                    4c 05 00, e8 ff, a8 00 | MOV K255 D0
                    4c 05 00 02, e8 ff ff, f0 01, a8 64 | MOVP K-1 D100Z1
                    4c 09 01, e9 ff ff, a8 00 | DMOV K65535 D0
                    4c 09 01, e9 00 00 00 80, af 00 01 | DMOV K-2147483648 R256
                    4c 05 00, ea ed, f1 04, f4 02, 90 00 | MOV H0ED K4M0V2
                    4c 09 0f, ec 00 00 c0 3f, a8 00 | DEMOV E1.5 D0
                    4c 09 0f, ec cd cc cc bd, a8 00 | DEMOV E-0.1 D0
                    40 05 00 10, a8 00, e8 01 | LD= D0 K1
                    40 09 09 11, a8 00, e9 01 | ANDD>= D0 K1
                    40 05 05 12, cc 00, cd 01 | OR<= Z0 V1
                    3c, d0 0a | P10
                    3c, d1 65 | I101
                    """)
    void aTokenIsSpeltAsInAnExport(String tokens, String instruction) throws IOException {
        String row = rows(tokens).get(0);
        assertEquals("0 " + instruction, row.replaceAll("[\",]+", " ").strip());
    }

    @Test
    void stepsAddUpAndTextKeepsItsPlace() throws IOException {
        assertEquals(
                List.of(",\"a, \"\"b\"\"\",,,", "0,,LD,X000,", "1,,NOP,,", "2,,INC,D0,", ",,,,up", "5,,END,,"),
                rows("80 00 61 2c 20 22 62 22, 00, 9c 00, , 4a 03 00, a8 00, 82 00 75 70"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    00, 9c 00, 2f | step 1 holds an unknown instruction (token 2f)
                    4c 05 7e, a8 00 | unknown instruction (token 4c 05 7e)
                    4c 05 00 07, a8 00 | unknown instruction
                    40 05 0c 10 | unknown instruction
                    00, b0 00 | unknown operand (token b0 00)
                    00, e8 00 00 01 | unknown operand
                    00, f0 01, f1 04, 90 00 | unknown operand
                    00, f0 01 | unknown operand
                    4c 09 0f, ec 00 00 c0 7f, a8 00 | unknown operand
                    3c, a8 00 | unknown label
                    9c 00 | unknown instruction
                    """)
    void whatIsNotKnownIsRefusedWithAdvice(String tokens, String cause) {
        String message = assertThrows(IOException.class, () -> rows(tokens)).getMessage();
        assertTrue(message.contains(cause) && message.endsWith("as a CSV list instead"), message);
    }

    @Test
    void aProgramHasAtMost64000Steps() throws IOException {
        assertEquals(64_000, rows("00, 9c 00" + ", 01, 9c 00".repeat(63_998)).size());
        String message = assertThrows(IOException.class, () -> rows("00, 9c 00" + ", 01, 9c 00".repeat(63_999)))
                .getMessage();
        assertTrue(message.contains("more than the 64000 steps"), message);
    }

    @Test
    void anInferredTokenIsWarnedOf() throws IOException {
        Path project = new GxProject("00, 9c 00, 53 01 21, 53 01 21, 34").developer(directory);
        List<String> warnings = new GxImporter().read(project, null).warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("step 1 is read as ANR"), warnings::toString);
    }

    @Test
    void theDocsListEveryOpcode() throws IOException {
        Map<String, String> listed = new TreeMap<>();
        Matcher entry = Pattern.compile("`([0-9a-f]{2})(?: ([0-9a-f]{2}))? ([A-Z$][^` ]*)`")
                .matcher(Files.readString(Path.of("../../docs/gx-projects.md")));
        while (entry.find()) {
            listed.put(entry.group(1) + (entry.group(2) == null ? "" : "01" + entry.group(2)), entry.group(3));
        }
        Map<String, String> known = new TreeMap<>();
        for (int group = 0; group < 0x80; group++) {
            for (int number = -1; number < 0x100; number++) {
                byte[] token = number < 0 ? new byte[] {(byte) group} : new byte[] {(byte) group, 1, (byte) number};
                Opcodes.mnemonic(token)
                        .ifPresent(name -> known.put(HexFormat.of().formatHex(token), name));
            }
        }
        assertEquals(known, listed);
    }
}
