package org.sinkd.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.Objects;
import org.sinkd.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns failures into a message and an exit status. */
@Command(
        name = "sinkd",
        description = "Tracks tags from anchors' radio reports, and publishes their positions over MQTT.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        CommandLine line = commandLine();
        line.setOut(new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        int status = line.execute(args);
        line.getOut().flush();
        System.exit(status);
    }

    /** The whole command line. Commands write through its {@code getOut()} and {@code getErr()}. */
    public static CommandLine commandLine() {
        CommandLine line = new CommandLine(new Main());
        Commands.all().forEach(line::addSubcommand);
        return line.setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::misused)
                .setExecutionExceptionHandler(Main::failed);
    }

    private static int misused(ParameterException mistake, String[] args) {
        CommandLine line = mistake.getCommandLine();
        line.getErr().println("sinkd: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, line.getErr());
        line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int failed(Exception failure, CommandLine line, ParseResult parsed) {
        line.getOut().flush();
        describe(failure).lines().forEach(text -> line.getErr().println("sinkd: " + text));
        return failure instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException wrapped) {
            return describe(Objects.requireNonNull(wrapped.getCause()));
        }
        if (failure instanceof FileSystemException onFile) {
            return onFile.getFile() + ": " + InputException.reason(onFile);
        }
        if (failure instanceof IOException io) {
            return InputException.reason(io);
        }
        return failure instanceof InputException ? String.valueOf(failure.getMessage()) : "internal error: " + failure;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"sinkd " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
