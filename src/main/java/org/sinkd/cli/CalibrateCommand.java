package org.sinkd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sinkd.calibration.CalibrationFile;
import org.sinkd.calibration.Calibrator;
import org.sinkd.recording.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "calibrate", description = "Fits a calibration to standing points, walks with truth, or both.")
final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private SiteOption site;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the calibration.")
    private Path out;

    @Parameters(arity = "1..*", paramLabel = "RUN", description = "A folder with reports.csv and truth.csv.")
    private List<Path> runs;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = command.commandLine().getErr();
        CalibrationFile.write(
                out, Calibrator.fit(site.read(), runs.stream().map(Run::open).toList(), err::println));
        return 0;
    }
}
