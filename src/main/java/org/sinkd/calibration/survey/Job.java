package org.sinkd.calibration.survey;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinkd.io.InputException;

/** Work that outlasts the request for it, on a thread of its own. Until it ends, it alone changes the notebook. */
abstract class Job {
    private final Thread thread = new Thread(this::runToEnd, "survey");
    private volatile boolean ended;
    private volatile @Nullable String problem;

    abstract void run() throws IOException, InterruptedException;

    abstract Activity progress();

    /** Makes {@link #run} return soon. */
    abstract void cancel(Thread worker);

    final void launch() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Empty once the job has ended. */
    final Optional<Activity> activity() {
        return ended ? Optional.empty() : Optional.of(progress());
    }

    /** Why the job failed, if it did. */
    final Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    /** Returns when the job has ended. */
    final void stop() {
        cancel(thread);
        try {
            thread.join();
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void runToEnd() {
        try {
            run();
        } catch (InterruptedException stopped) {
            // The surveyor asked for this, so it is no problem.
        } catch (IOException failure) {
            problem = "the last step failed, and the rest of the survey is safe: " + InputException.reason(failure);
        } catch (InputException unusable) {
            problem = unusable.getMessage();
        } catch (RuntimeException bug) {
            problem = "internal error: " + bug;
        } finally {
            ended = true;
        }
    }
}
