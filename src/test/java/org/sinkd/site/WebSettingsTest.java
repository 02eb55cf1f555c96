package org.sinkd.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinkd.io.InputException;

class WebSettingsTest {
    @Test
    void listensOnLoopbackUnlessToldOtherwise() {
        assertEquals("http://127.0.0.1:8080/", read("").url());
        assertEquals("http://[::1]:81/", read("listen = '[::1]:81'").url());
        assertEquals(
                "http://127.0.0.1:80/",
                read("listen = '0.0.0.0:80'\ntoken_file = 't'").url());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            listen = '0.0.0.0:8080'                          | needs a token
            listen = '[::]:8080'                             | needs a token
            listen = '127.0.0.1.example:8080'                | needs a token
            listen = '127.999.0.1:8080'                      | needs a token
            listen = '8080'                                  | must be ADDRESS:PORT
            listen = 'localhost:70000'                       | must be ADDRESS:PORT
            floor_plan = 'plan.pdf'                          | .png, .jpg, .webp or .svg
            floor_plan_min = [0, 0]                          | floor_plan_max is missing
            floor_plan_min = [2, 2];floor_plan_max = [1, 3]  | greater than floor_plan_min
            """)
    void refuses(String keys, String complaint) {
        String message = assertThrows(InputException.class, () -> read(keys.replace(';', '\n')))
                .getMessage();
        assertTrue(message.contains(complaint), message);
    }

    private static WebSettings read(String keys) {
        return SiteReader.parse("""
                area = { min = [0, 0], max = [9, 9] }
                anchor = [{ id = "a", position = [0, 0] }]
                [web]
                """ + keys).web().orElseThrow();
    }
}
