package org.sinkd.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;

/** A folder that holds reports, and the truth that goes with them. */
public record Run(Path folder) {
    /** A run whose two files exist. */
    public static Run open(Path folder) {
        Run run = new Run(folder);
        String remedy = "; a run is a folder with reports.csv and truth.csv";
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + (Files.exists(folder) ? ": not a folder" : ": no such folder") + remedy);
        }
        for (Path file : List.of(run.reportsFile(), run.truthFile())) {
            if (!Files.exists(file)) {
                throw new InputException(file + ": no such file" + remedy);
            }
        }
        return run;
    }

    public String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    public Path reportsFile() {
        return folder.resolve("reports.csv");
    }

    public Path truthFile() {
        return folder.resolve("truth.csv");
    }

    /** The site as it was for this run; a run need not have one. */
    public Path siteFile() {
        return folder.resolve("site.toml");
    }

    /** Gives every report in order of time, in constant memory. */
    public void forEachReport(Consumer<Report> out, Consumer<String> warnings) {
        try (ReportReader reader = ReportReader.open(reportsFile(), warnings)) {
            reader.forEach(out);
        }
    }

    public Truth truth(Consumer<String> warnings) {
        return Truth.read(truthFile(), warnings);
    }
}
