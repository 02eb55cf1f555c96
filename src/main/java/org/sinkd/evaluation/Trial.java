package org.sinkd.evaluation;

import java.util.function.Consumer;
import org.sinkd.core.Report;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.simulation.Simulation;

/** Reports that can be played more than once, and their truth. */
public record Trial(String name, Reports reports, Truth truth) {
    /** Gives reports in order of time; a list's {@code forEach} will do. */
    public interface Reports {
        void forEach(Consumer<Report> out);
    }

    public static Trial of(Run run, Consumer<String> warnings) {
        return new Trial(run.name(), out -> run.forEachReport(out, warnings), run.truth(warnings));
    }

    public static Trial of(String name, Simulation simulation) {
        return new Trial(name, simulation::forEachReport, simulation.truth());
    }
}
