package org.sinkd.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Kind;
import org.sinkd.evaluation.Plan;
import org.sinkd.io.AtomicFile;
import org.sinkd.io.Decimals;
import org.sinkd.measurement.MeasurementModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        description =
                "Draws the best attainable error over the site as SVG, and says where one more anchor helps most.",
        footer = {"", "Example:", "  sinkd plan --site site.toml --measure rssi,azimuth --out plan.svg"})
final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SiteOption site;

    @Mixin
    private CalibrationOption calibration;

    @Mixin
    private AnchorOptions anchors;

    @Option(names = "--out", paramLabel = "FILE", description = "Where the picture goes, in place of standard output.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        MeasurementModel model = calibration.model(site.read(Messages.warnings(spec)));
        Plan plan = new Plan(model, anchors.kinds(model).orElse(Set.of(Kind.RSSI)), anchors.reach());
        Plan.Suggestion suggestion = plan.suggestion();
        if (out == null) {
            spec.commandLine().getOut().print(plan.svg(suggestion));
        } else {
            AtomicFile.write(out, plan.svg(suggestion));
        }
        String place = "[" + Decimals.fixed(suggestion.place().x(), 1) + ", "
                + Decimals.fixed(suggestion.place().y(), 1) + "]";
        say("From one packet", plan.summary());
        say("With one more anchor at " + place, suggestion.summary());
        return 0;
    }

    private void say(String when, Plan.Summary bound) {
        spec.commandLine()
                .getErr()
                .println(when + ": at best " + Decimals.fixed(bound.mean(), 2) + " m on average, and within "
                        + Decimals.fixed(bound.p95(), 2) + " m over 95 % of the area.");
    }
}
