package org.sinkd.simulation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sinkd.io.AtomicFile;
import org.sinkd.io.InputException;
import org.sinkd.io.JsonText;
import org.sinkd.recording.Run;

/** A run's folder as {@code simulate} fills it: beside the reports and truth, the site and a note of their origin. */
public final class SimulatedRun {
    private static final String NOTE = "simulation.json";
    private static final int FORMAT = 1;

    private final Run run;
    private final Path siteFile;

    public SimulatedRun(Path folder) {
        run = new Run(folder);
        siteFile = run.siteFile();
    }

    public static boolean isSimulated(Run run) {
        return Files.exists(run.folder().resolve(NOTE));
    }

    /** Throws if writing would replace a recording, or another site. */
    public void requireVacant(Scenario scenario) throws IOException {
        for (Path file : List.of(run.reportsFile(), run.truthFile(), siteFile)) {
            boolean replaceable = file.equals(siteFile) ? holds(scenario) : isSimulated(run);
            if (Files.exists(file) && !replaceable) {
                throw new InputException(file + ": already exists; choose another folder, or replace it with --force");
            }
        }
    }

    /** The arguments are the command's, which make the same run again. */
    public void write(Scenario scenario, Simulation simulation, List<String> arguments) throws IOException {
        if (Files.isRegularFile(run.folder())) {
            throw new InputException(run.folder() + ": is a file; name a folder for the run");
        }
        Files.createDirectories(run.folder());
        String note = JsonText.of(json -> json.count("format", FORMAT).texts("arguments", arguments));
        AtomicFile.write(run.folder().resolve(NOTE), note + "\n");
        if (!holds(scenario)) {
            AtomicFile.write(siteFile, scenario.toml());
        }
        simulation.write(run.folder());
    }

    private boolean holds(Scenario scenario) throws IOException {
        return Files.exists(siteFile)
                && Arrays.equals(Files.readAllBytes(siteFile), scenario.toml().getBytes(StandardCharsets.UTF_8));
    }
}
