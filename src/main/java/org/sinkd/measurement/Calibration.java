package org.sinkd.measurement;

import java.util.List;
import java.util.Map;
import org.sinkd.core.Kind;
import org.sinkd.site.Anchor;

/**
 * What a survey taught about a site. Whatever it lacks comes from the site's {@code [model]}.
 *
 * @param correlation for each kind, the metres over which the steady error stays alike
 * @param nlosMax for RSSI and range, the bound on a link's steady bias; the responses already hold its mean
 */
public record Calibration(List<Fitted> anchors, Map<Kind, Double> correlation, Map<Kind, Double> nlosMax) {
    public static final Calibration NONE = new Calibration(List.of(), Map.of(), Map.of());

    /**
     * One anchor's channels.
     *
     * @param anchor as the site placed it at the time of the survey
     */
    public record Fitted(Anchor anchor, Map<Kind, Channel> channels) {}
}
