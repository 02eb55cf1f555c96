package org.sinkd.tracking.emitters;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.io.InputException;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Area;
import org.sinkd.site.MethodSettings;
import org.sinkd.site.Site;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Tracker;
import org.sinkd.tracking.emitters.SearchTracker.Search;
import org.sinkd.tracking.filter.Lattice;
import org.sinkd.tracking.filter.LeastSquares;
import org.sinkd.tracking.filter.PublishedMethod;

/** The trackers of Adhami and Ghazizadeh. A labelled tag is followed as a single emitter. */
public final class SearchMethod implements Method {
    /** Metres. */
    private static final double TOLERANCE = 1e-4;

    private final MeasurementModel model;
    private final Function<RandomGenerator, Search> searches;
    private final List<String> labels;

    private SearchMethod(MeasurementModel model, Function<RandomGenerator, Search> searches) {
        Site site = model.site();
        int count = site.emitters()
                .map(emitters -> emitters.count()
                        .orElseThrow(() -> new InputException(site.file() + ": tracker "
                                + site.tracking().tracker() + " needs the number of emitters; add count under"
                                + " [emitters], or use auto, which estimates it")))
                .orElse(0);
        this.model = model;
        this.searches = searches;
        this.labels = IntStream.range(0, count).mapToObj(Labels::of).toList();
    }

    /** The better of Levenberg-Marquardt's answer and a particle swarm's, section 3.3. */
    public static Method hybrid(MeasurementModel model) {
        MethodSettings.Hybrid settings = model.site().methods().hybrid();
        LeastSquares descent = descent(model.site());
        return new SearchMethod(model, random -> (start, fit) -> {
            List<Point> descended = descent.levenbergMarquardt(fit, start);
            List<Area> regions = regions(start, fit, settings.searchDistance());
            List<Point> swarmed = new ParticleSwarm(settings.swarm(), fit, regions, random).minimise();
            return fit.cost(swarmed) < fit.cost(descended) ? swarmed : descended;
        });
    }

    public static Method gaussNewton(MeasurementModel model) {
        LeastSquares descent = descent(model.site());
        boolean lineSearch = model.site().methods().gaussNewton().lineSearch();
        return new SearchMethod(model, random -> (start, fit) -> descent.gaussNewton(fit, start, lineSearch));
    }

    public static Method gridSearch(MeasurementModel model) {
        MethodSettings.GridSearch settings = model.site().methods().gridSearch();
        return new SearchMethod(model, random -> (start, fit) -> GridSearch.minimise(fit, start.size(), settings));
    }

    @Override
    public Tracker start(Tag tag, long seed) {
        return new SearchTracker(
                model.site(),
                new PowerField(model, tag.height()),
                tag.id().isEmpty() ? labels : List.of(""),
                searches.apply(new SplittableRandom(seed)));
    }

    @Override
    public boolean tracksEmitters() {
        return true;
    }

    @Override
    public boolean smooths() {
        return false;
    }

    @Override
    public Optional<String> lacks(Set<Kind> heard) {
        return PublishedMethod.lacking(Set.of(Kind.RSSI), heard);
    }

    private static LeastSquares descent(Site site) {
        return new LeastSquares(site.area(), site.methods().hybrid().descent(), TOLERANCE);
    }

    /** A square round each start, whose half-width is a share of the sensing range. */
    private static List<Area> regions(List<Point> starts, PowerFit fit, double share) {
        PowerField field = fit.field();
        double reach = share * field.reach(fit.triggered().get(0).anchor(), field.sensitivity());
        return starts.stream()
                .map(start -> Lattice.around(start, new Point(reach, reach), field.area()))
                .toList();
    }
}
