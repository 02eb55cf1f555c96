package org.sinkd.cli;

import static java.util.Objects.requireNonNullElse;
import static org.sinkd.cli.Limits.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinkd.io.InputException;
import org.sinkd.io.TextFile;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.ReportReader;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.simulation.Player;
import org.sinkd.simulation.Scenario;
import org.sinkd.simulation.Scenarios;
import org.sinkd.simulation.SimulatedRun;
import org.sinkd.simulation.Simulation;
import org.sinkd.simulation.Workday;
import org.sinkd.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Writes a site and a run with known truth, or plays reports to a port in real time.",
        footer = {
            "",
            "Examples:",
            "  sinkd simulate --scenario paper1-circle --trials 100 --out circle",
            "  sinkd simulate --site site.toml --measure rssi,range --loss 0.1 --out day",
            "  sinkd simulate --site site.toml --port /dev/ttyUSB1"
        })
final class SimulateCommand implements Callable<Integer> {
    /** Seconds; a day. */
    private static final double LONGEST = 86_400;

    private static final Set<String> REPLAY_OPTIONS = Set.of("--replay", "--port", "--baud");
    private static final Set<String> TAG_OPTIONS =
            Set.of("--measure", "--reach", "--correlation", "--blocked", "--outliers");

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            completionCandidates = ScenarioNames.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private @Nullable String scenarioName;

    @Option(names = "--site", paramLabel = "FILE", description = "Your own site, over which tags then wander.")
    private @Nullable Path siteFile;

    @Option(names = "--replay", paramLabel = "REPORTS", description = "A reports file to play to the port.")
    private @Nullable Path recording;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where to write site.toml, reports.csv and truth.csv.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace a recording or another site that is in the folder.")
    private boolean force;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "Play in the csv protocol to a serial port, a FIFO, or - for standard output.")
    private @Nullable String port;

    @Option(names = "--baud", paramLabel = "N", description = "Of a serial port (default: ${DEFAULT-VALUE}).")
    private int baud = 115_200;

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Independent trials: a tag each, or for unlabelled emitters a folder each (default: 1).")
    private int trials = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the routes and the noise (default: 1).")
    private long seed = 1;

    @Option(
            names = "--site-seed",
            paramLabel = "N",
            description = "Seeds what a survey can learn: shadowing and hidden errors (default: 1).")
    private long siteSeed = 1;

    @Option(
            names = "--duration",
            paramLabel = "SECONDS",
            description = "By default the scenario's; on your own site 300, or a day if it is only played.")
    private @Nullable Double duration;

    @Option(names = "--rate", paramLabel = "HZ", description = "Packets a second from each tag.")
    private @Nullable Double rate;

    @Mixin
    private AnchorOptions anchors;

    @Mixin
    private CalibrationOption calibration;

    @Option(names = "--hidden-errors", description = "Give each anchor gains and offsets that the site does not know.")
    private boolean hiddenErrors;

    @Option(
            names = "--correlation",
            paramLabel = "METRES",
            description = "Give a scenario shadowing that stays alike over this distance.")
    private @Nullable Double correlation;

    @Option(names = "--blocked", paramLabel = "SHARE", description = "Of links, those with no line of sight: 0 to 1.")
    private @Nullable Double blocked;

    @Option(names = "--loss", paramLabel = "SHARE", description = "Of packets, those that an anchor misses: 0 to 1.")
    private double loss;

    @Option(names = "--outliers", paramLabel = "SHARE", description = "Of readings, those that are wild: 0 to 1.")
    private double outliers;

    @Override
    public Integer call() throws IOException {
        checkChoices();
        if (recording != null && port != null) {
            warnOfIdleOptions("a replay", option -> !REPLAY_OPTIONS.contains(option));
            try (ReportReader reports = ReportReader.open(recording, Messages.warnings(spec));
                    Player player = Player.open(port, baud)) {
                reports.forEach(player);
            }
            return 0;
        }
        Scenario scenario = scenario(seed);
        warnOfExcludedTags(scenario);
        if (scenario.site().emitters().isPresent()) {
            warnOfIdleOptions("unlabelled emitters", TAG_OPTIONS::contains);
        }
        if (out != null && scenario.site().emitters().isPresent() && trials > 1) {
            for (int trial = 0; trial < trials; trial++) {
                write(out.resolve("trial-" + (trial + 1)), scenario(seed + trial), seed + trial);
            }
        } else if (out != null) {
            write(out, scenario, seed);
        }
        if (port != null) {
            Simulation simulation = simulation(scenario, seed);
            say("playing to " + (port.equals("-") ? "standard output" : port)
                    + "; the [[radio]] that reads it needs protocol = \"csv\"");
            try (Player player = Player.open(port, baud)) {
                simulation.forEachReport(player);
            }
        }
        return 0;
    }

    private void checkChoices() {
        if (Stream.of(scenarioName, siteFile, recording)
                        .filter(given -> given != null)
                        .count()
                != 1) {
            throw new InputException("say what to simulate with one of --scenario, --site and --replay");
        } else if (recording != null && (port == null || out != null)) {
            throw new InputException("--replay plays a file to a --port, and writes no --out");
        } else if (out == null && port == null) {
            throw new InputException("say where the run goes: --out FOLDER, or --port PORT");
        } else if (correlation != null && siteFile != null) {
            throw new InputException("--correlation is for scenarios; for your own site, set it under [model]");
        } else if (hiddenErrors && calibration.file().isPresent()) {
            throw new InputException("give --calibration or --hidden-errors, not both: each says how anchors err");
        }
        within("--trials", trials, 1, 2500);
        within("--baud", baud, 300, 12_000_000);
    }

    private Scenario scenario(long ownSeed) {
        if (siteFile != null) {
            Site site = SiteOption.read(siteFile);
            return Workday.on(site, TextFile.read(siteFile, Integer.MAX_VALUE - 1, warning -> {}), trials, ownSeed);
        }
        OptionalDouble metres = correlation == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(within("--correlation", correlation, 0, 1000));
        return Scenarios.named(requireNonNullElse(scenarioName, ""), trials, metres, ownSeed);
    }

    private Simulation simulation(Scenario scenario, long ownSeed) {
        MeasurementModel known = calibration.model(scenario.site());
        Conditions conditions = new Conditions(
                anchors.kinds(known).orElse(scenario.conditions().kinds()),
                within(
                        "--blocked",
                        requireNonNullElse(blocked, scenario.conditions().blocked()),
                        0,
                        1),
                within("--loss", loss, 0, 1),
                within("--outliers", outliers, 0, 1),
                anchors.reach());
        double usual = siteFile != null && out == null ? LONGEST : scenario.duration();
        return scenario.with(
                        conditions,
                        within("--duration", requireNonNullElse(duration, usual), 1, LONGEST),
                        rate == null ? scenario.rate() : within("--rate", rate, 0.001, 1000))
                .simulation(hiddenErrors ? HiddenErrors.of(scenario.site(), siteSeed) : known, siteSeed, ownSeed);
    }

    private void write(Path folder, Scenario scenario, long ownSeed) throws IOException {
        SimulatedRun run = new SimulatedRun(folder);
        if (!force) {
            run.requireVacant(scenario);
        }
        run.write(
                scenario,
                simulation(scenario, ownSeed),
                spec.commandLine().getParseResult().originalArgs());
        say("wrote " + folder + "; score it with: sinkd evaluate " + folder);
    }

    private void warnOfIdleOptions(String subject, Predicate<String> idle) {
        spec.commandLine().getParseResult().matchedOptionsSet().stream()
                .map(OptionSpec::longestName)
                .filter(idle)
                .forEach(option -> say("warning: " + option + " has no effect on " + subject));
    }

    private void warnOfExcludedTags(Scenario scenario) {
        if (!scenario.movers().stream().allMatch(mover -> scenario.site().tags().admits(mover.id()))) {
            say("warning: the site's allow or deny list excludes simulated tags; they take their ids from its [[tag]]"
                    + " blocks, so add one for each");
        }
    }

    private void say(String message) {
        spec.commandLine().getErr().println("sinkd: " + message);
    }

    static final class ScenarioNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Scenarios.names().iterator();
        }
    }
}
