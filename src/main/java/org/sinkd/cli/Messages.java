package org.sinkd.cli;

import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;

/** How commands speak on standard error. */
final class Messages {
    private Messages() {}

    static Consumer<String> warnings(CommandSpec command) {
        return message -> command.commandLine().getErr().println("sinkd: warning: " + message);
    }
}
