package org.sinkd.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.simulation.Simulation.Mover;
import org.sinkd.site.Site;
import org.sinkd.site.Tags;

/** The scenario for a user's own site: tags wander at half their greatest speed, and reference tags stand still. */
public final class Workday {
    private static final double SECONDS = 300;
    private static final int USUAL_EMITTERS = 3;

    private Workday() {}

    /** With so many tags, unless the site has {@code [emitters]}. */
    public static Scenario on(Site site, String toml, int tags, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = site.emitters()
                .map(emitters -> emitters.count().orElse(USUAL_EMITTERS))
                .orElse(tags);
        List<Mover> movers = new ArrayList<>();
        for (String id : ids(site.tags(), count)) {
            Route wandering = Route.wandering(site.area(), site.tags().maxSpeed() / 2, random.nextLong());
            movers.add(new Mover(
                    id, site.tags().describe(id).position().map(Route::standing).orElse(wandering)));
        }
        return new Scenario(
                site,
                toml,
                Conditions.measuring(Kind.RSSI),
                movers,
                SECONDS,
                1 / site.tracking().period());
    }

    /** The tags that the site names come first, so that its consumers see ids that they know. */
    private static List<String> ids(Tags tags, int count) {
        Map<String, String> ids = new LinkedHashMap<>();
        tags.listed().forEach((key, tag) -> ids.put(key, tag.id()));
        for (int number = 1; ids.size() < count; number++) {
            ids.putIfAbsent(Ids.canonical("t" + number), "t" + number);
        }
        return List.copyOf(ids.values()).subList(0, count);
    }
}
