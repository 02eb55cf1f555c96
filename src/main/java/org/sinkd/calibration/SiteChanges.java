package org.sinkd.calibration;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sinkd.core.Angles;
import org.sinkd.core.Kind;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Calibration.Fitted;
import org.sinkd.measurement.Channel;
import org.sinkd.site.Anchor;
import org.sinkd.site.Site;

/** Compares the anchors of a calibration with those of a site that may have been edited since. */
public final class SiteChanges {
    // A smaller change is a number that was rounded differently.
    private static final double SAME_METRES = 0.02;
    private static final double SAME_DEGREES = 0.1;

    private static final String UNTIL = " [model] until you calibrate again";

    private SiteChanges() {}

    /** Keeps what still holds, and names each anchor that has been moved, turned, added or removed. */
    public static Calibration reconcile(Calibration stored, Site site, Consumer<String> warnings) {
        List<Fitted> kept = new ArrayList<>();
        Set<Anchor> seen = new HashSet<>();
        for (Fitted fitted : stored.anchors()) {
            Anchor then = fitted.anchor();
            Anchor now = site.anchors().find(then.id()).orElse(null);
            if (now == null) {
                warnings.accept(name(then) + " is no longer in the site; its calibration is ignored");
                continue;
            }
            seen.add(now);
            kept.add(new Fitted(now, stillValid(fitted, now, warnings)));
        }
        for (Anchor anchor : site.anchors()) {
            if (!seen.contains(anchor) && !stored.anchors().isEmpty()) {
                warnings.accept(name(anchor) + " is new since the calibration; it follows the site's" + UNTIL);
            }
        }
        return new Calibration(kept, stored.correlation(), stored.nlosMax());
    }

    private static Map<Kind, Channel> stillValid(Fitted fitted, Anchor now, Consumer<String> warnings) {
        Anchor then = fitted.anchor();
        double moved = Math.hypot(now.position().distanceTo(then.position()), now.rise(then.z()));
        if (moved > SAME_METRES || Double.isNaN(now.z()) != Double.isNaN(then.z())) {
            String change =
                    moved > SAME_METRES ? " has moved " + Decimals.fixed(moved, 2) + " m" : " has changed height";
            warnings.accept(name(now) + change + " since the calibration; it follows the site's" + UNTIL);
            return Map.of();
        }
        Map<Kind, Channel> channels = new EnumMap<>(Kind.class);
        channels.putAll(fitted.channels());
        double turned = Math.abs(Angles.wrap(now.yaw() - then.yaw()));
        if (turned > SAME_DEGREES && channels.remove(Kind.AZIMUTH) != null) {
            warnings.accept(name(now) + " has turned " + Decimals.fixed(turned, 1)
                    + " degrees since the calibration; its azimuths follow the site's" + UNTIL);
        }
        return channels;
    }

    private static String name(Anchor anchor) {
        return "anchor " + Text.quoted(anchor.id());
    }
}
