package org.sinkd.radio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sinkd.radio.Tally.Count;
import org.sinkd.site.RadioSettings;

/** Feeds the same bytes to every decoder, to see which of them makes sense of them. */
final class Detector implements Decoder {
    private final List<Sighting> sightings = new ArrayList<>();
    private final List<Decoder> decoders = new ArrayList<>();

    Detector(RadioSettings settings) {
        for (Protocol protocol : Protocols.all()) {
            Sighting sighting = new Sighting(protocol);
            sightings.add(sighting);
            decoders.add(protocol.decoder(settings, sighting.tally()));
        }
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        decoders.forEach(decoder -> decoder.accept(bytes, offset, length));
    }

    @Override
    public void end() {
        decoders.forEach(Decoder::end);
    }

    /** The protocol with the most frames, if any fits. */
    Optional<Sighting> best() {
        return sightings.stream()
                .filter(Sighting::fits)
                .max(Comparator.comparingLong(sighting -> sighting.tally().get(Count.FRAMES)));
    }
}
