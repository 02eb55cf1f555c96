package org.sinkd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinkd.calibration.survey.Surveyor;
import org.sinkd.io.InputException;
import org.sinkd.io.Secret;
import org.sinkd.site.WebSettings;
import org.sinkd.web.SurveyClient;
import org.sinkd.web.SurveyConsole;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "survey",
        description = "Guides a calibration survey against the running daemon, and resumes one that was interrupted.",
        footer = {
            "%nAt the prompt:",
            SurveyConsole.COMMANDS,
            "%nExample:",
            "  sinkd survey --site /etc/sinkd/site.toml --tag 0007"
        })
final class SurveyCommand implements Callable<Integer> {
    private static final String USUAL_URL = "http://127.0.0.1:8080/";

    @Spec
    private CommandSpec spec;

    @Option(names = "--site", paramLabel = "FILE", description = "The daemon's site file, for its address and token.")
    private @Nullable Path site;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The address of the daemon's map. Without this or --site: " + USUAL_URL)
    private @Nullable String url;

    @Option(names = "--token-file", paramLabel = "FILE", description = "A file that holds the map's token.")
    private @Nullable Path tokenFile;

    @Option(
            names = "--tag",
            paramLabel = "ID",
            description = "The tag that you will carry. If the last survey was of another, a new one begins.")
    private @Nullable String tag;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            defaultValue = "" + Surveyor.USUAL_STAND,
            description = "How long to record each point (default: ${DEFAULT-VALUE}).")
    private int seconds;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (seconds < 1 || seconds > Surveyor.LONGEST_STAND) {
            throw new InputException("--seconds must be from 1 to " + Surveyor.LONGEST_STAND);
        }
        CommandLine line = spec.commandLine();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        boolean done =
                new SurveyConsole(client(), in, line.getOut(), line.getErr(), seconds).run(Optional.ofNullable(tag));
        return done ? ExitCode.OK : ExitCode.USAGE;
    }

    private SurveyClient client() {
        Optional<WebSettings> web = Optional.ofNullable(site)
                .map(file -> SiteOption.read(file)
                        .web()
                        .orElseThrow(() -> new InputException(file
                                + ": a survey goes through the daemon's web server; add a [web] section, and reload")));
        return new SurveyClient(
                url != null ? url : web.map(WebSettings::url).orElse(USUAL_URL),
                Optional.ofNullable(tokenFile)
                        .map(file -> Secret.at(file.toString(), Path.of("")))
                        .or(() -> web.flatMap(WebSettings::token)));
    }
}
