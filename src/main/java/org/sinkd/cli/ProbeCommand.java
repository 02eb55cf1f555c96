package org.sinkd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.radio.Probe;
import org.sinkd.radio.Protocols;
import org.sinkd.radio.Sighting;
import org.sinkd.radio.port.Devices;
import org.sinkd.site.RadioBlock;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "probe",
        description = {
            "Lists the serial ports; or finds the baud and protocol of the radio on one, and prints its [[radio]]"
                    + " block.",
            "It only listens, unless --protocol or the port's USB id says what the radio is."
        },
        footer = "%nExamples:%n  sinkd probe%n  sinkd probe /dev/ttyUSB0 >> site.toml%n"
                + "  sinkd probe /dev/ttyACM0 --protocol nrf-sniffer --set channel=15")
final class ProbeCommand implements Callable<Integer> {
    private static final int IDS_SHOWN = 20;
    private static final double LONGEST_SPELL = 3600;

    private final Devices devices = Devices.SYSTEM;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "PORT", description = "A device, a FIFO, a file or tcp://host:port.")
    private @Nullable String port;

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            completionCandidates = RadioOptions.ProtocolNames.class,
            description = "Start the radio as the daemon would. One of ${COMPLETION-CANDIDATES}.")
    private @Nullable String protocol;

    @Option(names = "--baud", paramLabel = "N", description = "Try only this baud.")
    private @Nullable Integer baud;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long to listen at each baud (default: ${DEFAULT-VALUE}).")
    private double seconds = 4;

    @Mixin
    private RadioOptions radio;

    @Override
    public Integer call() throws IOException {
        if (!(seconds > 0 && seconds <= LONGEST_SPELL)) {
            throw new InputException("--seconds must be above 0, and at most 3600");
        }
        devices.modemManager().ifPresent(Messages.warnings(spec));
        return port == null ? list() : probe(port);
    }

    private int list() throws IOException {
        List<Devices.Device> found = devices.all();
        for (Devices.Device device : found) {
            Path stable = devices.stablePath(device.path());
            String kernelName = stable.equals(device.path()) ? "" : device.path() + ", ";
            spec.commandLine().getOut().println(stable + "  (" + kernelName + device.description() + ")");
        }
        say(
                found.isEmpty()
                        ? "there are no serial ports; plug the radio in with a cable that carries data, and see"
                                + " 'dmesg'"
                        : "run 'sinkd probe PORT' to find what is on one");
        return ExitCode.OK;
    }

    private int probe(String given) {
        Path path = Path.of(given);
        devices.holders(path).forEach(Messages.warnings(spec));
        try {
            String named = protocol == null
                    ? devices.protocolOf(path).orElse("")
                    : Protocols.named(protocol).name();
            RadioBlock block = radio.block(given, named);
            if (baud != null) {
                block.value("baud", baud.toString());
            }
            Probe probe = new Probe(block.settings(), Duration.ofMillis((long) (seconds * 1e3)), this::say);
            Optional<Probe.Finding> finding = named.isEmpty() ? probe.listen() : probe.ask(Protocols.named(named));
            if (finding.isEmpty()) {
                say(Text.printable(given) + ": " + probe.remedy());
                return ExitCode.SOFTWARE;
            }
            Path stable = devices.stablePath(path);
            return show(finding.get(), stable.equals(path) ? block : block.text("port", stable.toString()), given);
        } catch (IOException failure) {
            throw new InputException(Text.printable(given) + ": " + InputException.reason(failure), failure);
        }
    }

    /** Prints only TOML, so that it can be appended to a site file. */
    private int show(Probe.Finding finding, RadioBlock block, String given) {
        Sighting sighting = finding.sighting();
        PrintWriter out = spec.commandLine().getOut();
        block.text("protocol", sighting.protocol().name());
        // Only now is it known whether the keys that were given suit the protocol.
        block.settings();
        finding.baud().ifPresent(found -> block.value("baud", Integer.toString(found)));
        out.println();
        showIds("anchor", sighting.anchors(), given);
        showIds("tag", sighting.tags(), given);
        out.print(block.toToml());
        if (sighting.anchors().containsKey(given)) {
            out.println("anchor = \"a1\"  # change this to the id of the radio's own [[anchor]]");
        }
        if (sighting.tags().containsKey(given)) {
            out.println("tag = \"t1\"  # the radio is the tag: name it as you like");
        }
        if (!sighting.advice().isEmpty()) {
            say(sighting.advice());
            return ExitCode.SOFTWARE;
        } else if (sighting.tags().isEmpty()) {
            say("the radio works, but heard no tag; bring one near");
        }
        return ExitCode.OK;
    }

    private void showIds(String kind, Map<String, Long> reports, String given) {
        PrintWriter out = spec.commandLine().getOut();
        reports.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(IDS_SHOWN)
                .forEach(heard -> out.println("# " + kind + " "
                        + (heard.getKey().equals(given) ? "(this radio)" : Text.quoted(heard.getKey())) + ": "
                        + heard.getValue() + (heard.getValue() == 1 ? " report" : " reports")));
        if (reports.size() > IDS_SHOWN) {
            out.println("# and " + (reports.size() - IDS_SHOWN) + " more " + kind + "s");
        }
    }

    private void say(String message) {
        spec.commandLine().getErr().println("sinkd: " + message);
    }
}
