package org.sinkd.tracking.filter;

import java.util.List;

/**
 * What is known of a tag at the end of a period in which it was heard. Both lists run in the order of the anchors.
 *
 * @param fresh the period's own observations
 * @param recent those, and the other links' last ones within the site's {@code hold}
 */
public record Heard(List<Observation> fresh, List<Observation> recent) {}
