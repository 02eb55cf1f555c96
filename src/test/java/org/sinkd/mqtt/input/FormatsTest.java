package org.sinkd.mqtt.input;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Kind;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.Share;
import org.sinkd.site.SiteReader;

class FormatsTest {
    private static final String OWN = "sinkd/reports/any/a1";
    private static final String SILABS = "silabs/aoa/angle/ble-pd-0200000000A1/ble-sr-020000000007";

    private final List<Heard> reports = new ArrayList<>();
    private final List<Heartbeat> heartbeats = new ArrayList<>();
    private final List<String> rejections = new ArrayList<>();
    private Inputs inputs = inputs("");

    @Test
    void oneOwnReportTakesItsAnchorFromTheTopic() {
        read(OWN, "{'tag':'0007','rssi':-61.5,'azimuth':null,'colour':'red'}");
        assertEquals(List.of(new Heard("a1", "0007", -61.5, NaN, NaN, NaN, 0, NaN, -1)), reports);
    }

    @Test
    void aBatchKeepsItsGoodReports() {
        read(OWN, """
                {'reports':[{'anchor':'a2','tag':'7','azimuth':10,'elevation':-5,'range':3,'age':0.25,'sequence':9},
                            {'tag':7,'rssi':-60}, {'tag':'7'}, {'tag':'7','rssi':-60,'age':-1}, {'rssi':-20}],
                 'heartbeats':[{'battery':80}, {'anchor':'unknown'}]}
                """);
        assertEquals(
                List.of(new Heard("a2", "7", NaN, 10, -5, 3, 0.25, NaN, 9), Heard.ofRssi("a1", "", -20, NaN, -1)),
                reports);
        assertEquals(List.of(new Heartbeat("a1", OptionalDouble.of(80), OptionalDouble.empty())), heartbeats);
        assertEquals(3, rejections.size());
        assertEquals("a report under sinkd/reports/: tag must be text in quotes", rejections.get(0));
    }

    @Test
    void aSendersClockShowsHowLongAMessageWasHeldUp() {
        double[] delays = {0.02, 0.52, 0.02, 3.02};
        for (int i = 0; i < delays.length; i++) {
            inputs.read(OWN, clocked(86_400 + i), false, 100 + i + delays[i], 0.01);
        }
        // The sender restarts.
        inputs.read(OWN, clocked(3), false, 110, 0.01);
        assertEquals(
                List.of(110L, 610L, 110L, 3110L, 110L),
                reports.stream().map(report -> Math.round(report.age() * 1000)).toList());
    }

    @Test
    void aSendersDriftDoesNotBuildUp() {
        for (int second = 0; second < 20_000; second += 5) {
            inputs.read(OWN, clocked(second * (1 - 100e-6)), false, second, 0);
        }
        assertEquals(0.1, reports.stream().mapToDouble(Heard::age).max().orElseThrow(), 0.007);
    }

    @Test
    void espresenseGivesTheRssiAlone() {
        read(
                "espresense/devices/iBeacon:e5ca-1-2/a1",
                "{'mac':'020000000007','rssi@1m':-59,'rssi':-70.42,'distance':2.6}");
        read("espresense/devices/tag7/a1", "{'distance':2}");
        assertEquals(List.of(Heard.ofRssi("a1", "iBeacon:e5ca-1-2", -70.42, NaN, -1)), reports);
        assertEquals(List.of(), rejections);
    }

    @Test
    void anIrkBecomesOnePseudonymHoweverItComes() {
        read("espresense/devices/irk:abc/a1", "{'rssi':-70}");
        read("espresense/devices/IRK:ABC/a2", "{'rssi':-70}");
        read("espresense/devices/phone-abc/a2", "{'rssi':-70,'irk':'ABC'}");
        read("espresense/devices/phone/a2", "{'rssi':-70,'irk':'abc'}");
        // The start of the SHA-256 of "abc", as FIPS 180 gives it.
        String pseudonym = "private-ba7816bf8f01";
        assertEquals(
                List.of(pseudonym, pseudonym, pseudonym, "phone"),
                reports.stream().map(Heard::tag).toList());
    }

    @Test
    void silabsGivesAnglesAndBareAddresses() {
        read(SILABS, "{\n\t'azimuth': 310.5,\n\t'elevation': 21.25,\n\t'distance': 3.5,\n\t'sequence': 1\n}");
        assertEquals(List.of(new Heard("0200000000A1", "020000000007", NaN, -49.5, 21.25, NaN, 0, NaN, 1)), reports);
    }

    @Test
    void silabsAnglesCanBeTurnedToOurs() {
        read("silabs/aoa/angle/020000000007", "{'azimuth':1}");
        assertTrue(rejections.get(0).contains("set anchor under [mqtt.silabs]"));
        inputs = inputs("""
                silabs = { anchor = 'a2', radians = true, flip_azimuth = true, flip_elevation = true, elevation_offset = 90 }
                """);
        read("silabs/aoa/angle/020000000007", "{'azimuth':%s,'elevation':%s}".formatted(Math.PI / 2, Math.PI / 4));
        assertEquals(List.of(new Heard("a2", "020000000007", NaN, -90, 45, NaN, 0, NaN, -1)), reports);
    }

    @Test
    void aShareHearsItsOwnTagsAndOfTheOthersOnlyThatTheAnchorLives() {
        inputs = inputs("instance = 'b'\nshare = 2\nshares = 2");
        IntStream.range(0, 100).forEach(tag -> read("espresense/devices/" + tag + "/a1", "{'rssi':-70}"));
        assertEquals(
                IntStream.range(0, 100)
                        .mapToObj(String::valueOf)
                        .filter(new Share(2, 2)::holds)
                        .toList(),
                reports.stream().map(Heard::tag).toList());
        assertEquals(1, heartbeats.size());
        assertTrue(inputs.filters().contains("sinkd/reports/23/+"));
        assertFalse(inputs.filters().contains("sinkd/reports/0/+"));
    }

    @Test
    void overlongNamesAreRejected() {
        read(OWN + "x".repeat(200), "{'anchor':'a1','tag':'7','rssi':-60}");
        read(OWN, "{'tag':'" + "x".repeat(200) + "','rssi':-60}");
        assertEquals(List.of(), reports);
        assertEquals(2, rejections.size());
    }

    @Test
    void deepNestingIsRejected() {
        read(OWN, "{'reports':" + "[".repeat(100_000));
        assertEquals(1, rejections.size());
    }

    @Property(tries = 500, seed = "1")
    void noPayloadThrowsOrGivesAnInfiniteNumber(@ForAll("payloads") String payload) {
        for (String topic : List.of(OWN, SILABS, "espresense/devices/7/a1")) {
            read(topic, payload);
        }
        for (Heard report : reports) {
            assertTrue(report.age() >= 0 && Double.isFinite(report.age()) && !report.isEmpty());
            assertTrue(Kind.ALL.stream().noneMatch(kind -> Double.isInfinite(report.value(kind))));
        }
    }

    @Provide
    Arbitrary<String> payloads() {
        Arbitrary<String> keys = Arbitraries.of(
                "tag",
                "rssi",
                "rssi",
                "azimuth",
                "elevation",
                "age",
                "clock",
                "sequence",
                "irk",
                "reports",
                "heartbeats");
        Arbitrary<String> values = Arbitraries.of(
                "1", "-70", "1e999", "1.7e308", "-1.7e308", "NaN", "null", "true", "'x'", "[]", "[1]", "[{}]", "{}");
        Arbitrary<String> objects = keys.flatMap(key -> values.map(value -> "'" + key + "':" + value))
                .list()
                .ofMaxSize(3)
                .map(members -> "{" + String.join(",", members) + "}");
        return Arbitraries.oneOf(objects, objects, Arbitraries.strings());
    }

    private static String clocked(double clock) {
        return "{\"clock\":" + clock + ",\"tag\":\"7\",\"rssi\":-60,\"age\":0.1}";
    }

    private void read(String topic, String payload) {
        assertTrue(inputs.read(topic, payload.replace('\'', '"'), false, 0, 0));
    }

    private Inputs inputs(String more) {
        return new Inputs(
                SiteReader.parse("""
                        area = { min = [0, 0], max = [10, 10] }
                        anchor = [{ id = "a1", position = [0, 0] }, { id = "a2", position = [10, 0] }]
                        [mqtt]
                        inputs = ["sinkd", "espresense", "silabs"]
                        """ + more),
                "sinkd/reports/",
                new Inputs.Receiver((path, report) -> reports.add(report), heartbeats::add, rejections::add));
    }
}
