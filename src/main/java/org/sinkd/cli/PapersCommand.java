package org.sinkd.cli;

import static org.sinkd.cli.Limits.within;

import java.util.List;
import java.util.stream.IntStream;
import org.sinkd.evaluation.Papers;
import org.sinkd.evaluation.picture.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "papers",
        description = "Repeats the experiments of the five published methods, and prints their figures beside ours.",
        footer = {"", "Example:", "  sinkd papers --paper 1,4 --trials 50"})
final class PapersCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--paper",
            split = ",",
            paramLabel = "N",
            description = "Only these: 1 evolutionary, 2 distance filters, 3 hybrid, 4 tree-smoother, 5 topology.")
    private List<Integer> papers =
            IntStream.rangeClosed(1, Papers.COUNT).boxed().toList();

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Trials of each scenario (default: ${DEFAULT-VALUE}). Paper 3 takes a twentieth as many.")
    private int trials = 200;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds all chance (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Override
    public void run() {
        papers.forEach(paper -> within("--paper", paper, 1, Papers.COUNT));
        within("--trials", trials, 1, 1000);
        TextTable table;
        try (ProgressBar progress = new ProgressBar(spec.commandLine().getErr())) {
            table = new Papers(papers.stream().distinct().toList(), trials, seed, Messages.warnings(spec))
                    .run(progress);
        }
        spec.commandLine().getOut().print(table.text());
    }
}
