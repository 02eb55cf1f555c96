package org.sinkd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Cli;

class CheckCommandTest {
    private static final Path EXAMPLE = Path.of("config/site.toml");

    @TempDir
    Path folder;

    @Test
    void theExampleIsValidWithNoWarning() {
        Cli result = Cli.ok("check", "--strict", "--site", EXAMPLE);
        assertTrue(result.out().startsWith("\"example\" is valid: 12.0 by 8.0 m, 4 anchors, 1 radio"), result.out());
    }

    @Test
    void soIsEverySettingThatItCommentsOut() throws IOException {
        Path all = site(Files.readString(EXAMPLE).replaceAll("(?m)^# (\\[|\\w+ = )", "$1"));
        assertTrue(Cli.ok("check", "--site", all).out().contains("1 zone"));
    }

    @Test
    void mistakesExitWith2AndWarningsOnlyFailAStrictCheck() throws IOException {
        Path wrong = site(Files.readString(EXAMPLE).replace("protocol = \"sinkd\"", "protocol = \"u-blox\""));
        Cli result = Cli.run("check", "--site", wrong);
        assertEquals(2, result.status());
        assertTrue(result.err().contains("did you mean \"ublox\"?"), result.err());

        Path weak = site(Files.readString(EXAMPLE).replace("[12, 8, 2.5]", "[12, 0, 2.5]"));
        assertTrue(Cli.ok("check", "--site", weak).err().contains("coincide"));
        assertEquals(1, Cli.run("check", "--strict", "--site", weak).status());
    }

    private Path site(String toml) throws IOException {
        return Files.writeString(folder.resolve("site.toml"), toml);
    }
}
