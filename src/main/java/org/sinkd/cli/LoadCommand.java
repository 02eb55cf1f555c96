package org.sinkd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.sinkd.demo.LoadRun;
import org.sinkd.io.Decimals;
import org.sinkd.site.RadioSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "load",
        description = {
            "Measures what this machine can track: runs the daemon between pseudo-terminals and Mosquitto, first idle"
                    + " and then with walking tags that every anchor hears once a second.",
            "It needs Linux, mosquitto and socat, and starts a broker of its own on loopback. SINKD_JAVA_OPTS reaches"
                    + " the daemon."
        },
        footer = {"", "Example:", "  sinkd load --tags 200 --anchors 4"})
final class LoadCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--tags", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int tags = 1000;

    @Option(
            names = "--anchors",
            paramLabel = "N",
            description = "Each has a port of its own. Default: ${DEFAULT-VALUE}.")
    private int anchors = 8;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long to measure; the whole run takes over twice as long. Default: ${DEFAULT-VALUE}.")
    private int seconds = 60;

    @Option(
            names = "--launcher",
            paramLabel = "FILE",
            defaultValue = "${sys:sinkd.launcher:-sinkd}",
            description = "The sinkd to measure. Default: this one.")
    private String launcher;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Limits.within("--tags", tags, 1, 100_000);
        Limits.within("--anchors", anchors, 1, RadioSettings.MOST);
        Limits.within("--seconds", seconds, 1, 86_400);
        LoadRun.Result result;
        try (ProgressBar progress = new ProgressBar(spec.commandLine().getErr())) {
            result = LoadRun.run(new LoadRun.Plan(List.of(launcher), tags, anchors, seconds), progress);
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println("load       " + tags + " tags heard by " + anchors + " anchors once a second");
        out.println("idle       " + describe(result.idle()));
        out.println("loaded     " + describe(result.loaded()));
        out.println("reports    " + result.sent() + " sent, " + result.dropped() + " dropped"
                + (result.reasons().isEmpty() ? "" : " (" + result.reasons() + ")"));
        out.println("positions  " + result.positions() + " in " + seconds + " s; half within " + result.medianDelay()
                + " ms of their period's end, 99 % within " + result.delay99() + " ms");
        return ExitCode.OK;
    }

    private static String describe(LoadRun.Cost cost) {
        return Decimals.fixed(100 * cost.cores(), 1) + " % of a core, " + Decimals.fixed(cost.resident() / 1e6, 0)
                + " MB resident at the peak, writing " + Decimals.fixed(cost.dailyWrites() / 1e6, 1) + " MB a day";
    }
}
