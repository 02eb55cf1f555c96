package org.sinkd.web;

import org.sinkd.calibration.survey.SurveyHost;
import org.sinkd.core.Health;

/** What the web server needs of the daemon. Any thread may call. */
public interface WebHost extends SurveyHost {
    /** Must answer even while the engine hangs, for that is when it is wanted. */
    Health health();
}
