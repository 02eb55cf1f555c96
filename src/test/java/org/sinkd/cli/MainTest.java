package org.sinkd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.sinkd.testing.Cli;

class MainTest {
    @Test
    void aMistypedCommandIsNamedWhateverFollowsIt() {
        for (String next : new String[] {"--help", "run"}) {
            Cli result = Cli.run("trak", next);
            assertEquals(2, result.status());
            assertTrue(result.err().contains("unknown command \"trak\"; did you mean \"track\"?"), result.err());
        }
    }

    @Test
    void noCommandListsThemAll() {
        Cli result = Cli.run();
        assertEquals(2, result.status());
        assertTrue(result.err().contains("  calibrate "), result.err());
    }

    @Test
    void everyCommandHasHelp() {
        Main.commandLine().getSubcommands().keySet().forEach(name -> {
            Cli help = Cli.ok(name, "--help");
            assertTrue(help.out().startsWith("Usage: sinkd " + name), help.out());
        });
    }
}
