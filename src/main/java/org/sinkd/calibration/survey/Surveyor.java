package org.sinkd.calibration.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Ids;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.site.Site;

/**
 * Runs the daemon's one survey for whoever asks, one job at a time. An action that cannot be done throws an
 * {@link InputException}. Actions take turns and may wait for the disk; {@link #report} and {@link #status} never do.
 */
public final class Surveyor implements AutoCloseable {
    /** Seconds for which a point is recorded, unless the surveyor says otherwise. */
    public static final int USUAL_STAND = 10;

    public static final int LONGEST_STAND = 300;

    private final SurveyHost host;
    private volatile @Nullable Notebook notebook;
    private volatile @Nullable Job job;
    private volatile @Nullable String problem;
    private volatile boolean closed;

    /** Resumes the latest survey, if there is one. */
    public Surveyor(SurveyHost host) {
        this.host = host;
        if (obstacle().isEmpty()) {
            resume();
        }
    }

    public void report(Report report) {
        if (job instanceof LegJob leg) {
            leg.offer(report);
        }
    }

    public Status status() {
        // The job first: once it has ended, what it saved is in the notebook.
        Optional<Job> latest = Optional.ofNullable(job);
        Optional<Activity> activity = latest.flatMap(Job::activity);
        return new Status(
                obstacle(),
                latest.flatMap(Job::problem).or(() -> Optional.ofNullable(problem)),
                Optional.ofNullable(notebook)
                        .map(book ->
                                new Status.Open(book.survey(), book.folder().path(), book.suggestion())),
                activity);
    }

    /** Begins a new survey. The one before stays on disk, unless it is empty. */
    public synchronized void start(String tag) throws IOException {
        requireIdle();
        if (tag.isEmpty() || tag.length() > Ids.MAX_LENGTH || !site().tags().admits(tag)) {
            throw new InputException("the site does not track a tag " + Text.quoted(tag) + "; pick one from the map");
        }
        Notebook last = notebook;
        SurveyFolder folder = last != null && last.survey().isBlank() ? last.folder() : SurveyFolder.next(root());
        releaseTag();
        notebook = Notebook.begin(folder, tag, host);
    }

    /** Records the tag standing at a place, and ends by itself. */
    public synchronized void stand(Point place, double seconds) {
        follow(LegJob.standing(host, idleNotebook(), Route.standing(place, site().area()), seconds));
    }

    /** Begins a walk, with the tag at its first waypoint. */
    public synchronized void walk(List<Point> waypoints) {
        follow(LegJob.walking(host, idleNotebook(), Route.walking(waypoints, site().area())));
    }

    /** Notes that the walker is at the next waypoint. */
    public synchronized void pass() {
        if (!(job instanceof LegJob leg && leg.pass())) {
            throw new InputException("no walk is waiting for a waypoint");
        }
    }

    /** Gives up the point or the fit in hand. A walk is kept as far as the last waypoint passed. */
    public synchronized void stop() {
        Optional.ofNullable(job).ifPresent(Job::stop);
    }

    public synchronized void remove(int leg) throws IOException {
        idleNotebook().remove(leg);
    }

    /** Asks for another suggestion, away from this one. */
    public synchronized void skip() throws IOException {
        idleNotebook().skipSuggestion();
    }

    /** Starts to fit, in another process. */
    public synchronized void fit() throws IOException {
        follow(FitJob.start(idleNotebook(), site()));
        releaseTag();
    }

    /** Puts the fit to use; one that failed its own test or had none, only by force. */
    public synchronized void apply(boolean force) throws IOException {
        idleNotebook().apply(force);
    }

    /** Returns to the calibration that was in use before any of this survey's. */
    public synchronized void rollBack() throws IOException {
        idleNotebook().rollBack();
    }

    /** Does not wait its turn: the daemon may call while an action is waiting for the daemon. */
    @Override
    public void close() {
        closed = true;
        Optional.ofNullable(job).ifPresent(Job::stop);
    }

    private void follow(Job begun) {
        job = begun;
        if (closed) {
            begun.stop();
        }
    }

    private void resume() {
        try {
            Optional<SurveyFolder> latest = SurveyFolder.latest(root());
            if (latest.isPresent()) {
                notebook = Notebook.resume(latest.get(), host);
            }
        } catch (IOException unreadable) {
            problem = "the last survey in " + root() + " cannot be resumed: " + InputException.reason(unreadable);
        } catch (InputException damaged) {
            problem = damaged.getMessage();
        }
    }

    private Optional<String> obstacle() {
        if (site().emitters().isPresent()) {
            return Optional.of("a survey follows one tag by its id, and this site's emitters have none");
        }
        return site().storage().isPresent()
                ? Optional.empty()
                : Optional.of("a survey needs somewhere to be kept; give the site file a [storage] directory");
    }

    private void requireIdle() {
        obstacle().ifPresent(reason -> {
            throw new InputException(reason);
        });
        Optional.ofNullable(job).flatMap(Job::activity).ifPresent(activity -> {
            String what = activity instanceof Activity.Fitting ? "a fit" : "a recording";
            throw new InputException(what + " is under way; wait for it, or stop it");
        });
        job = null;
        problem = null;
    }

    private Notebook idleNotebook() {
        requireIdle();
        return Optional.ofNullable(notebook)
                .orElseThrow(() -> new InputException("no survey is open; pick a tag first"));
    }

    private void releaseTag() {
        Notebook open = notebook;
        if (open != null) {
            host.simulation().ifPresent(tags -> tags.release(open.survey().tag()));
        }
    }

    private Path root() {
        return site().storage().orElseThrow().directory().resolve("surveys");
    }

    private Site site() {
        return host.model().site();
    }
}
