package org.sinkd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void aLogGetsTenLinesHoweverManyTheStages() {
        String log = shown(false);
        assertEquals(10, log.lines().count());
        assertTrue(log.contains(" 50% stage 100\n") && !log.contains("\r"), log);
    }

    @Test
    void aTerminalSeesEveryStageOnOneLineThatIsThenErased() {
        String screen = shown(true);
        assertTrue(screen.contains("stage 101") && !screen.contains("\n") && screen.endsWith("\r\033[K"), screen);
    }

    private static String shown(boolean terminal) {
        StringWriter err = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(err), terminal)) {
            for (int i = 0; i < 200; i++) {
                bar.update("stage " + i, i / 200.0);
            }
        }
        return err.toString();
    }
}
