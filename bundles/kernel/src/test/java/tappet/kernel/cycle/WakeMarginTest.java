package tappet.kernel.cycle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WakeMarginTest {
    @ParameterizedTest
    @CsvSource({"1000, 15, 100", "1000, 65, 150", "10000, 900, 250", "200, 15, 50"})
    void itSettlesAt85MicrosecondsMoreThanTheMedianWithinItsLimits(long periodUs, long usualUs, double marginUs) {
        WakeMargin margin = new WakeMargin(periodUs * 1000);
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            margin.overslept(random.nextInt(10) == 0 ? 50_000_000 : usualUs * 1000);
        }
        assertEquals(marginUs, margin.ns() / 1e3, 2);
    }
}
