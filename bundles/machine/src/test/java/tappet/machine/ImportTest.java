package tappet.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImportTest {
    private final SourceFiles files = new Loader(Plugins.of(List.of(new Touchy())), new SourceFiles(null)).files();

    private static final class Touchy implements Importer {
        @Override
        public String name() {
            return "touchy";
        }

        @Override
        public boolean takes(Path file) {
            return true;
        }

        @Override
        public Imported read(Path file, Charset encoding) throws IOException {
            if (Thread.interrupted() || file.endsWith("damaged")) {
                throw new IOException("it is damaged");
            }
            if (file.endsWith("odd")) {
                throw new IllegalStateException("odd");
            }
            return new Imported("END", Map.of(), List.of(), List.of());
        }
    }

    @Test
    void anInterruptPassesTheImporterByAndIsKept() throws LoadException {
        Thread.currentThread().interrupt();
        try {
            assertEquals("END", files.read(Path.of("sound")).text());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void anImportersFailureIsToldWithTheFile() {
        assertEquals(
                List.of("damaged: error: it is damaged"),
                assertThrows(LoadException.class, () -> files.read(Path.of("damaged")))
                        .lines());
        assertEquals(
                List.of("odd: error: the importer touchy failed on this file: java.lang.IllegalStateException: odd"),
                assertThrows(LoadException.class, () -> files.read(Path.of("odd")))
                        .lines());
    }
}
