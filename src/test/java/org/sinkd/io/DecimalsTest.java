package org.sinkd.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "1.0005001, 3, 1.001",
        "-0.0004, 3, 0.000",
        "-2.5, 0, -3",
        "9.9996, 3, 10.000",
        "1e20, 1, 100000000000000000000.0"
    })
    void roundsWithNoExponentAndNoNegativeZero(double value, int places, String text) {
        assertEquals(text, Decimals.fixed(value, places));
    }

    @Property(seed = "1", tries = 500)
    void exactDigitsReadBackAsTheSameValue(@ForAll long bits, @ForAll double decimal) {
        double any = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(any));
        for (double value : new double[] {any, decimal}) {
            assertEquals(value, Double.parseDouble(Decimals.exact(value)), 0);
            assertFalse(Decimals.exact(value).contains("E"));
        }
    }

    @Test
    void nanIsRefusedHereAndIsNullInJson() {
        assertThrows(IllegalArgumentException.class, () -> Decimals.fixed(Double.NaN, 1));
        assertEquals(
                "{\"a\":null,\"b\":[1.0,null]}",
                JsonText.of(json -> json.number("a", Double.NaN).json("b", JsonText.array(1, 1, 1 / 0.0))));
    }
}
