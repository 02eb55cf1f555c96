package org.sinkd.radio;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.sinkd.core.Health;
import org.sinkd.radio.Tally.Count;
import org.sinkd.site.RadioSettings;

/** Judges a radio's state from its counts, and logs each fault and each recovery once. */
final class Condition {
    /** More than the echoes and prompts of a dialogue, with which a radio that hears no tag answers. */
    private static final int BABBLE_BYTES = 1024;

    private enum State {
        OPENING,
        ABSENT,
        LISTENING,
        RECEIVING,
        SILENT,
        BABBLING,
        MISCONFIGURED,
        ENDED
    }

    private final RadioSettings settings;
    private final Tally tally;
    private final long silence;
    private final Consumer<String> log;
    private final Set<State> logged = EnumSet.noneOf(State.class);

    private State state = State.OPENING;
    private String failure = "";
    private boolean open;
    private boolean silenceLogged;
    private long frames;
    private long reports;
    private long lastReport;
    private long periodStart;
    private long bytesBefore;

    Condition(RadioSettings settings, Tally tally, Patience patience, Consumer<String> log) {
        this.settings = settings;
        this.tally = tally;
        this.silence = patience.silence().toNanos();
        this.log = log;
    }

    synchronized void opened(long now) {
        open = true;
        silenceLogged = false;
        state = State.LISTENING;
        lastReport = now - silence;
        frames = tally.get(Count.FRAMES);
        startPeriod(now);
    }

    synchronized void failed(String problem) {
        open = false;
        failure = problem;
        enter(State.ABSENT);
    }

    synchronized void ended() {
        open = false;
        enter(State.ENDED);
    }

    synchronized boolean isBabbling(long now) {
        update(now);
        return state == State.BABBLING;
    }

    synchronized Health.Radio review(long now) {
        update(now);
        String word = state.name().toLowerCase(Locale.ROOT);
        return new Health.Radio(settings.port(), settings.protocol(), word, problem(), tally.counts());
    }

    private void update(long now) {
        if (!open) {
            return;
        }
        if (tally.get(Count.REPORTS) > reports) {
            reports = tally.get(Count.REPORTS);
            lastReport = now;
        }
        boolean advised = !tally.advice().isEmpty() && now - lastReport >= silence;
        if (tally.get(Count.FRAMES) > frames) {
            frames = tally.get(Count.FRAMES);
            startPeriod(now);
            enter(advised ? State.MISCONFIGURED : State.RECEIVING);
        } else if (now - periodStart >= silence) {
            boolean noisy = tally.get(Count.BYTES) - bytesBefore >= BABBLE_BYTES;
            startPeriod(now);
            enter(noisy ? State.BABBLING : advised ? State.MISCONFIGURED : State.SILENT);
        }
    }

    private void startPeriod(long now) {
        periodStart = now;
        bytesBefore = tally.get(Count.BYTES);
    }

    private void enter(State next) {
        state = next;
        if (next == State.RECEIVING) {
            if (!logged.isEmpty()) {
                logged.clear();
                log.accept("receiving again");
            }
        } else if (!(next == State.SILENT && silenceLogged) && logged.add(next)) {
            // An anchor falls silent whenever its tags leave, which is news only the first time.
            silenceLogged |= next == State.SILENT;
            log.accept(problem());
        }
    }

    private String problem() {
        return switch (state) {
            case OPENING, LISTENING, RECEIVING -> "";
            case ABSENT -> failure;
            case SILENT -> "it sends no frames; if a tag is near, check the radio's power, wiring and firmware";
            case BABBLING ->
                "it sends bytes, but no " + settings.protocol()
                        + " frames; check the baud and protocol with 'sinkd probe'";
            case MISCONFIGURED -> tally.advice();
            case ENDED -> "the input has ended";
        };
    }
}
