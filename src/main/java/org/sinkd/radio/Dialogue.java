package org.sinkd.radio;

import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * What a radio must be told before it reports; a {@link Decoder} implements this too if its radio needs any. It is
 * held when the port opens, when the radio reboots, and when it has long sent no frame, so it must be safe to repeat.
 * It runs on a thread of its own while the decoder is being fed.
 */
public interface Dialogue {
    void start(Console radio) throws IOException, InterruptedException;

    /** What to send before the port is closed. */
    default String farewell() {
        return "";
    }

    /** The radio, as a dialogue sees it. Text is ISO 8859-1, so that a character is a byte. */
    interface Console {
        /** Sends the text, and forgets what was received until now. */
        void send(String text) throws IOException;

        /** Whether any of the texts comes in time. Everything since the last {@link #send} counts. */
        boolean awaitText(Duration limit, String... texts) throws InterruptedException;

        /** Whether the decoder finds a further frame in time. */
        boolean awaitFrame(Duration limit) throws InterruptedException;

        /** Whether a condition comes true in time. It is tested whenever the decoder has been fed. */
        boolean await(Duration limit, BooleanSupplier done) throws InterruptedException;

        default void pause(Duration time) throws InterruptedException {
            await(time, () -> false);
        }

        /** The dialogue has failed; the text says what to do. It is tried again unless frames come. */
        void advise(String remedy);
    }
}
