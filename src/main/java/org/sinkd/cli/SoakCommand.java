package org.sinkd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.sinkd.core.Health;
import org.sinkd.demo.Soak;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "soak",
        description = {
            "Runs the daemon through a simulated week of visiting tags and daily faults, and checks that its heap,"
                    + " threads and file descriptors stay flat.",
            "It needs Linux, mosquitto and socat, and starts a broker of its own on loopback. The table goes to"
                    + " standard output and the daemon's log to standard error. It exits 1 if anything grew, or if the"
                    + " daemon did not recover."
        },
        footer = {"", "Example:", "  sinkd soak 2> soak.log"})
final class SoakCommand implements Callable<Integer> {
    private static final String ROW = "%3s %9s %10s %10s %10s %8s %8s %12s%n";

    @Spec
    private CommandSpec spec;

    @Option(names = "--days", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int days = 7;

    @Option(
            names = "--seconds-per-day",
            paramLabel = "N",
            description = "The least real time for each day. Default: ${DEFAULT-VALUE}.")
    private int secondsPerDay = 30;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Limits.within("--days", days, 2, 10_000);
        Limits.within("--seconds-per-day", secondsPerDay, 1, 86_400);
        PrintWriter out = spec.commandLine().getOut();
        out.printf(ROW, "day", "visitors", "reports", "fixes", "published", "heap MB", "threads", "descriptors");
        out.flush();
        List<Soak.Day> all = Soak.run("auto", days, secondsPerDay, day -> print(day, out));
        Health.Resources first = all.get(0).health().resources();
        List<String> grown = Soak.growth(first, all.get(days - 1).health().resources());
        out.println(
                grown.isEmpty()
                        ? "Flat: heap, threads and file descriptors did not grow after the first day."
                        : "Not flat: " + String.join(" and ", grown) + " grew after the first day.");
        return grown.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private static void print(Soak.Day day, PrintWriter out) {
        Health health = day.health();
        out.printf(
                ROW,
                day.number(),
                day.visitors(),
                health.tracking().reports(),
                health.tracking().fixes(),
                health.broker().map(Health.Broker::published).orElse(0L),
                String.format(Locale.ROOT, "%.2f", health.resources().heapUsed() / 1e6),
                health.resources().threads(),
                health.resources().descriptors());
        out.flush();
    }
}
