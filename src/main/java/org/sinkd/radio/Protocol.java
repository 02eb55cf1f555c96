package org.sinkd.radio;

import java.util.List;
import java.util.function.BiFunction;
import org.sinkd.site.RadioSettings;

/**
 * One wire format.
 *
 * @param unnamed the end of the link that its frames leave out, and that the user should therefore name
 * @param bauds at which such radios are found, the usual one first
 */
public record Protocol(
        String name, Unnamed unnamed, List<Integer> bauds, BiFunction<RadioSettings, Decoder.Output, Decoder> factory) {

    /** An end of a link. */
    public enum Unnamed {
        ANCHOR,
        TAG,
        NEITHER
    }

    /** A decoder for one connection or file. */
    public Decoder decoder(RadioSettings settings, Decoder.Output output) {
        return factory.apply(settings, output);
    }
}
