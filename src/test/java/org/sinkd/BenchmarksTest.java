package org.sinkd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Param;
import org.sinkd.radio.DecoderBenchmark;
import org.sinkd.radio.Protocols;
import org.sinkd.tracking.Methods;
import org.sinkd.tracking.TrackerBenchmark;

/** JMH needs its parameters as constants, which could fall behind the registries. */
class BenchmarksTest {
    @Test
    void everyProtocolAndTrackerHasABenchmark() throws Exception {
        assertEquals(Set.copyOf(Protocols.names()), names(DecoderBenchmark.class.getField("protocol")));
        assertEquals(Set.copyOf(Methods.names()), names(TrackerBenchmark.class.getField("tracker")));
    }

    private static Set<String> names(Field parameter) {
        return Arrays.stream(parameter.getAnnotation(Param.class).value())
                .map(value -> value.split(":", -1)[0])
                .collect(Collectors.toSet());
    }
}
