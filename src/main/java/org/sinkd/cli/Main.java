package org.sinkd.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.Stack;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import picocli.AutoComplete.GenerateCompletion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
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
        synopsisSubcommandLabel = "COMMAND",
        usageHelpAutoWidth = true)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        CommandLine line = commandLine(args.length == 0 ? "" : args[0]);
        line.setOut(new PrintWriter(new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8)));
        line.setErr(new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true));
        System.exit(line.execute(args));
    }

    /** The whole command line. Commands write through its {@code getOut()} and {@code getErr()}. */
    public static CommandLine commandLine() {
        return commandLine("");
    }

    /** With only the named command, if there is one: reading every command's options would slow each start. */
    private static CommandLine commandLine(String name) {
        CommandLine line = new CommandLine(new Main());
        List<Class<?>> named = Commands.ALL.stream()
                .filter(command -> command.getSimpleName().equalsIgnoreCase(name + "Command"))
                .toList();
        (named.isEmpty() ? Commands.ALL : named).forEach(line::addSubcommand);
        if (named.isEmpty()) {
            CommandLine completion = new CommandLine(new GenerateCompletion());
            completion.getCommandSpec().usageMessage().hidden(true);
            line.addSubcommand(completion);
        }
        // Otherwise a mistyped command is passed over, and a later word such as "run" is taken for the command.
        line.getCommandSpec().preprocessor((args, spec, option, info) -> refuseUnknown(args, line));
        return line.setExpandAtFiles(false)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler(Main::misused)
                .setExecutionExceptionHandler(Main::failed);
    }

    @SuppressWarnings("JdkObsolete") // picocli's signature
    private static boolean refuseUnknown(Stack<String> args, CommandLine line) {
        Set<String> known = line.getSubcommands().keySet();
        if (!args.isEmpty() && !args.peek().startsWith("-") && !known.contains(args.peek())) {
            throw new ParameterException(
                    line, "unknown command " + Text.quoted(args.peek()) + "; " + Text.suggestion(args.peek(), known));
        }
        return false;
    }

    private static int execute(ParseResult parsed) {
        CommandLine line = parsed.commandSpec().commandLine();
        if (parsed.originalArgs().isEmpty()) {
            line.usage(line.getErr());
            return ExitCode.USAGE;
        }
        try {
            int status = new RunLast().execute(parsed);
            line.getOut().flush();
            return status;
        } catch (UncheckedIOException unwritten) {
            throw new ExecutionException(line, "output failed", unwritten);
        }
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
        if (!StandardOutput.isClosedPipe(failure)) {
            describe(failure).lines().forEach(text -> line.getErr().println("sinkd: " + text));
        }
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
