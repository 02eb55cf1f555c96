package org.sinkd.demo;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;

/** A tracking method whose next step, for whichever tag, throws each time that {@code failNext} is set. */
record FlakyMethod(Method sound, AtomicBoolean failNext) implements Method {
    @Override
    public Tracker start(Tag tag, long seed) {
        Tracker tracker = sound.start(tag, seed);
        return new Tracker() {
            @Override
            public void step(double time, List<Reading> readings, Consumer<Estimate> out) {
                if (failNext.getAndSet(false)) {
                    throw new IllegalStateException("a fault that the soak injected");
                }
                tracker.step(time, readings, out);
            }

            @Override
            public void flush(Consumer<Estimate> out) {
                tracker.flush(out);
            }

            @Override
            public void resume(Estimate last) {
                tracker.resume(last);
            }
        };
    }
}
