package org.sinkd.calibration.survey;

import java.nio.file.Path;
import java.util.Optional;
import org.sinkd.core.Point;

/**
 * What to show the surveyor.
 *
 * @param obstacle why this site cannot be surveyed at all
 * @param problem what went wrong since the last action, such as a point at which no anchor heard the tag
 */
public record Status(
        Optional<String> obstacle, Optional<String> problem, Optional<Open> open, Optional<Activity> activity) {
    /** The survey in hand. */
    public record Open(Survey survey, Path folder, Point suggestion) {}
}
