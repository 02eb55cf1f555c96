package org.sinkd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;
import org.sinkd.mqtt.Bridge;
import org.sinkd.site.Advice;
import org.sinkd.site.Site;
import org.sinkd.tracking.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = {
            "Validates a site file, and warns of weak geometry.",
            "Lists every mistake with its line. Opens no radio and no network connection."
        },
        footer = {"", "Example:", "  sinkd check --site /etc/sinkd/site.toml"})
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SiteOption siteOption;

    @Mixin
    private CalibrationOption calibration;

    @Option(names = "--strict", description = "Exit with 1 if there are warnings.")
    private boolean strict;

    @Override
    public Integer call() {
        List<String> warnings = new ArrayList<>();
        Site site = siteOption.read(warnings::add);
        // Only the tracker knows whether it can work with this site.
        Methods.create(calibration.model(site, warnings::add));
        warnings.addAll(Advice.on(site));
        Bridge.check(site).ifPresent(warnings::add);
        warnings.forEach(Messages.warnings(spec));
        spec.commandLine().getOut().println(summary(site, warnings.size()));
        return strict && !warnings.isEmpty() ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private static String summary(Site site, int warnings) {
        return Text.quoted(site.name()) + " is valid" + (warnings == 0 ? "" : ", with " + count(warnings, "warning"))
                + ": " + Decimals.fixed(site.area().width(), 1) + " by "
                + Decimals.fixed(site.area().height(), 1) + " m, "
                + String.join(
                        ", ",
                        count(site.anchors().size(), "anchor"),
                        count(site.radios().size(), "radio"),
                        count(site.zones().size(), "zone"),
                        "tracker " + site.tracking().tracker(),
                        site.mqtt().isPresent() ? "MQTT on" : "MQTT off",
                        site.web().isPresent() ? "web on" : "web off");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
