package org.sinkd.cli;

import java.util.ArrayList;
import java.util.List;

/** The registry of commands. */
final class Commands {
    private static final String NAMES =
            "Demo Run Check Probe Decode Track Range Calibrate Survey Evaluate Simulate Plan Papers Soak Load";

    private Commands() {}

    /** The commands that this build has. */
    static List<Object> all() {
        List<Object> found = new ArrayList<>();
        for (String name : NAMES.split(" ", -1)) {
            if (Commands.class.getResource(name + "Command.class") != null) {
                try {
                    found.add(Class.forName("org.sinkd.cli." + name + "Command"));
                } catch (ClassNotFoundException missing) {
                    throw new IllegalStateException(missing);
                }
            }
        }
        return found;
    }
}
