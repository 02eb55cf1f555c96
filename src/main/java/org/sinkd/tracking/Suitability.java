package org.sinkd.tracking;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.sinkd.core.Kind;
import org.sinkd.core.Report;
import org.sinkd.site.TrackingSettings;

/** Whether the chosen tracker suits the reports that come, and the settings that it is given. */
final class Suitability {
    private final Set<Kind> heard = EnumSet.noneOf(Kind.class);

    void hear(Report report) {
        for (Kind kind : Kind.ALL) {
            if (report.has(kind)) {
                heard.add(kind);
            }
        }
    }

    /** A sentence that names the measurements that the tracker needs and that no report has had; none before any. */
    Optional<String> unmetNeed(Method method, TrackingSettings settings) {
        if (heard.isEmpty()) {
            return Optional.empty();
        }
        String tracker = settings.tracker();
        String remedy = tracker.equals("auto") ? "" : "; auto works with any measurements";
        return method.lacks(heard)
                .map(kinds -> "tracker " + tracker + " needs " + kinds + ", which the reports lack" + remedy);
    }

    void warn(Method method, TrackingSettings settings, Warnings warnings) {
        unmetNeed(method, settings).ifPresent(warnings::once);
        if (settings.lagPeriods() > 0 && !method.smooths()) {
            warnings.once("tracker " + settings.tracker() + " does not smooth, so the lag has no effect on it");
        }
    }
}
