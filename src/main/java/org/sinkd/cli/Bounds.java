package org.sinkd.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Checks the range of a numeric option. */
final class Bounds {
    private Bounds() {}

    static void require(CommandSpec command, String option, int least, int most) {
        double value = command.findOption(option).<Number>getValue().doubleValue();
        if (!(value >= least && value <= most)) {
            String range = most == Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
            throw new ParameterException(command.commandLine(), option + " must be " + range);
        }
    }
}
