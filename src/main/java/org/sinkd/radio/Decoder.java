package org.sinkd.radio;

/**
 * Turns one connection's bytes into reports. It gives the same results however the bytes are chunked, throws nothing
 * whatever they are, holds at most one frame, and finds the next frame after noise. One thread feeds it.
 */
public interface Decoder {
    void accept(byte[] bytes, int offset, int length);

    default void accept(byte[] bytes) {
        accept(bytes, 0, bytes.length);
    }

    /** A file has ended: decodes or rejects what is left. */
    void end();

    /** Hears what a decoder finds. */
    interface Output extends Radio.Listener {
        /** A sound frame of this protocol. Its reports, if it has any, follow. */
        default void frame() {}

        /** A damaged frame, or a run of noise. The reason is safe to print. */
        default void rejected(String reason) {}

        /** A line that is none of the protocol's business, such as a prompt or a log message. */
        default void ignored() {}

        /** Sequence numbers show that so many frames never came. */
        default void lost(int frames) {}

        /** A frame came again, and was dropped. */
        default void repeated() {}

        /** The radio is set up so that it cannot give reports; the text says what to do. */
        default void advise(String remedy) {}

        /** The radio has restarted, and needs its {@link Dialogue} again. */
        default void rebooted() {}

        /** The radio expects these bytes in answer. */
        default void reply(byte[] bytes) {}

        /** Whether the decoder's {@link Dialogue} will be held; it cannot be with a file or a pipe. */
        default boolean isTwoWay() {
            return false;
        }
    }
}
