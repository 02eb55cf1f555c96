package org.sinkd.cli;

import java.util.List;

/** The registry of commands. */
final class Commands {
    /** In the order of the help. */
    static final List<Class<?>> ALL = List.of(
            DemoCommand.class,
            RunCommand.class,
            CheckCommand.class,
            ProbeCommand.class,
            DecodeCommand.class,
            TrackCommand.class,
            RangeCommand.class,
            CalibrateCommand.class,
            SurveyCommand.class,
            EvaluateCommand.class,
            SimulateCommand.class,
            PlanCommand.class,
            PapersCommand.class,
            SoakCommand.class,
            LoadCommand.class);

    private Commands() {}
}
