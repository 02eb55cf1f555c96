package org.sinkd.radio;

import java.util.List;
import java.util.function.BiFunction;
import org.sinkd.site.RadioSettings;

/**
 * One wire format.
 *
 * @param bauds at which such radios are found, the usual one first
 */
public record Protocol(String name, List<Integer> bauds, BiFunction<RadioSettings, Decoder.Output, Decoder> factory) {
    /** A decoder for one connection or file. */
    public Decoder decoder(RadioSettings settings, Decoder.Output output) {
        return factory.apply(settings, output);
    }
}
