package org.sinkd.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinkd.io.InputException;
import org.sinkd.radio.Capture;
import org.sinkd.radio.CaptureClock;
import org.sinkd.radio.Protocols;
import org.sinkd.recording.ReportWriter;
import org.sinkd.site.RadioSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "decode",
        description =
                "Turns a radio's raw bytes into a reports file. Times come from the radio's clock, if it has one.",
        footer = "%nExample:%n  sinkd decode --protocol pcap --anchor hall capture.pcap > reports.csv")
final class DecodeCommand implements Runnable {
    private static final double LONGEST_INTERVAL = 3600;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--protocol",
            required = true,
            paramLabel = "NAME",
            completionCandidates = RadioOptions.ProtocolNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String protocol;

    @Mixin
    private RadioOptions radio;

    @Option(
            names = "--interval",
            paramLabel = "SECONDS",
            description = "The time between frames that carry no clock (default: ${DEFAULT-VALUE}).")
    private double interval = CaptureClock.INTERVAL;

    @Option(
            names = "--raw-clock",
            description = "Keep each radio's clock as it is, rather than joining clocks and restarts into one time.")
    private boolean rawClock;

    @Parameters(paramLabel = "FILE", description = "The bytes, or - for standard input.")
    private Path file;

    @Override
    public void run() {
        if (!(interval >= 0 && interval <= LONGEST_INTERVAL)) {
            throw new InputException("--interval must be from 0 to 3600 seconds");
        }
        boolean piped = file.toString().equals(RadioSettings.STANDARD_INPUT);
        String name = piped ? "stdin" : String.valueOf(file.getFileName());
        RadioSettings settings =
                radio.block(name, Protocols.named(protocol).name()).settings();
        try (InputStream bytes = piped ? System.in : Files.newInputStream(file);
                ReportWriter reports = new ReportWriter(spec.commandLine().getOut())) {
            CaptureClock clock = new CaptureClock(interval, rawClock);
            Capture capture = new Capture(settings, clock, reports::write, Messages.warnings(spec));
            capture.decode(bytes, reports::flush);
            spec.commandLine().getErr().println("sinkd: " + capture.summary());
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }
}
