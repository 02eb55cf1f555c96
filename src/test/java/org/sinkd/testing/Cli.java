package org.sinkd.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.sinkd.cli.Main;

/** What a sinkd command did, run within the test's own process. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Programs.texts(args).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    public static Cli ok(Object... args) {
        Cli result = run(args);
        assertEquals(0, result.status(), result.err());
        return result;
    }
}
