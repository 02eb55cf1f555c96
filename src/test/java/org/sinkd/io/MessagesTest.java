package org.sinkd.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void aThousandFaultsMakeSixLines() {
        List<String> lines = new ArrayList<>();
        QuietLog log = new QuietLog(lines::add);
        for (int i = 0; i < 1000; i++) {
            log.report(() -> "bad");
        }
        assertEquals(6, lines.size());
        assertEquals("bad (1000 like this so far)", lines.get(5));
    }

    @Test
    void quotedTextCannotForgeALineOrDriveATerminal() {
        assertEquals("\"a\\u000ab\\u001b[2J\"", Text.quoted("a\nb\033[2J"));
    }

    @Test
    void suggestsOnlyAWordThatIsNear() {
        assertEquals("did you mean \"period\"?", Text.suggestion("Peroid", List.of("delay", "period")));
        assertEquals("expected one of delay, period", Text.suggestion("colour", List.of("delay", "period")));
    }
}
