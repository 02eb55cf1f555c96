package org.sinkd.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.mqtt.Bench.fix;
import static org.sinkd.mqtt.Bench.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.mqtt.link.Bell;
import org.sinkd.mqtt.link.Lane;
import org.sinkd.mqtt.link.Message;
import org.sinkd.mqtt.link.Traffic;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.Share;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

/** What waits to be sent, on a clock of the test's own. */
class LanesTest {
    private final Traffic traffic = new Traffic();
    private final Retained retained = new Retained(new Bell());
    private final Map<String, String> broker = new HashMap<>();
    private double now;

    @Test
    void theNewestPositionTakesThePlaceOfOneThatWaits() {
        Positions positions = positions("");
        positions.offer(fix(0, "a", 1, 0));
        positions.offer(fix(0, "b", 2, 0));
        positions.offer(fix(1, "a", 3, 0));
        assertEquals(List.of(3.0, 2.0), xs(drain(positions)));
    }

    @Test
    void aNewConnectionGetsNothingOfLostTags() {
        Positions positions = positions("");
        positions.offer(fix(0, "lost", 1, 0));
        positions.offer(fix(0, "here", 2, 0));
        positions.lost("lost");
        positions.restart();
        assertEquals(List.of(2.0), xs(drain(positions)));
    }

    @Test
    void aDeadBandAndARateLimitThinThePositions() {
        Positions positions = positions("dead_band = 2\nmin_interval = 5");
        List<Message> sent = new ArrayList<>();
        for (int second = 0; second < 400; second++) {
            positions.offer(fix(second, "7", Math.min(second, 11), 0));
            sent.addAll(drain(positions));
        }
        assertEquals(List.of(0.0, 5.0, 10.0, 11.0), xs(sent), "the last metre waits for the refresh");
    }

    @Test
    void homeAssistantIsSparedByDefaultAndOurOwnTopicIsNot() {
        Positions positions = positions("home_assistant = true\n" + Bench.CART);
        List<Message> sent = new ArrayList<>();
        for (int second = 0; second < 3600; second++) {
            positions.offer(fix(second, "cart", 0.3 * Math.sin(second), 0));
            sent.addAll(drain(positions));
        }
        assertEquals(3600 + 13, sent.size(), "one at the start, one after discovery, then one in five minutes");
    }

    @Test
    void aLostStrangerIsShownOfflineAndThenCleared() {
        Presence presence = presence(Bench.CART + Bench.DOCK);
        for (String tag : List.of("cart", "stranger")) {
            presence.seen(fix(0, tag, 1, 1).inZone("dock"));
            presence.lost(tag, 100);
        }
        presence.expire(99 + Presence.STRANGERS_STAY);
        assertEquals(Topics.OFFLINE, stored().get("sinkd/tag/stranger/availability"));
        presence.expire(100 + Presence.STRANGERS_STAY);
        assertEquals(
                Map.of(
                        "sinkd/anchor/a1/availability", Topics.OFFLINE,
                        "sinkd/tag/cart/availability", Topics.OFFLINE,
                        "sinkd/tag/cart/zone", "{\"zone\":null}"),
                stored());
    }

    @Test
    void anAddressThatArrivesInAnotherSpellingLeavesOneSetOfTopics() {
        Presence presence = presence("[[tag]]\nid = '0x00AB'");
        assertEquals(Topics.OFFLINE, stored().get("sinkd/tag/00AB/availability"));
        presence.seen(fix(0, "00:ab", 1, 1));
        assertEquals(
                Map.of("sinkd/anchor/a1/availability", Topics.OFFLINE, "sinkd/tag/00:ab/availability", Topics.ONLINE),
                stored());
    }

    @Test
    void aFloodOfTagsDuringAnOutageLeavesABoundedBacklog() {
        Presence presence = presence("[tags]\nlimit = 100");
        Positions positions = positions("");
        for (int tag = 0; tag < 50_000; tag++) {
            presence.seen(fix(0, "t" + tag, 1, 1));
            positions.offer(fix(0, "t" + tag, 1, 1));
            presence.lost("t" + tag, 0);
            positions.lost("t" + tag);
        }
        assertTrue(drain(positions).size() <= 10_000);
        List<Message> backlog = drain(retained);
        assertTrue(backlog.size() <= 10_200);
        assertEquals(
                101,
                backlog.stream().filter(message -> !message.payload().isEmpty()).count());
    }

    @Test
    void aShareCorrectsOnlyItsOwnLeftovers() {
        Presence presence = presence("instance = 'a'\nshare = 1\nshares = 2");
        for (int tag = 0; tag < 50; tag++) {
            presence.correct("sinkd/tag/" + tag + "/availability", Topics.ONLINE, 0);
            assertEquals(
                    new Share(1, 2).holds(String.valueOf(tag)),
                    stored().containsKey("sinkd/tag/" + tag + "/availability"));
        }
    }

    @Test
    void aForwardedReportCarriesItsAgeAtTheBroker() {
        Forwarder forwarder = new Forwarder("r/", "north", () -> now, () -> 0.02, traffic);
        now = 5;
        forwarder.add(new Heard("a1", "7", -61.125, Double.NaN, Double.NaN, 3, 0.5, 99, 12));
        assertEquals(List.of(), drain(forwarder), "it waits for company");
        now = 5.1;
        Message batch = drain(forwarder).get(0);
        assertEquals("r/" + Share.bucket("7") + "/north", batch.topic());
        assertEquals(json("""
                {'clock':5.1,'reports':[{'anchor':'a1','tag':'7','rssi':-61.125,'range':3,'age':0.62,'sequence':12}]}
                """), json(batch.payload()));
    }

    @Test
    void aForwarderShedsWhatIsTooMuchOrTooOld() {
        Forwarder forwarder = new Forwarder("r/", "north", () -> now, () -> 0, traffic);
        for (int i = 0; i < 1500; i++) {
            forwarder.add(Heard.ofRssi("a1", "7", -60, Heard.NO_CLOCK, i));
        }
        assertEquals(500, traffic.dropped().sum());
        now = 11;
        assertEquals(List.of(), drain(forwarder));
        assertEquals(1500, traffic.dropped().sum());
    }

    @Test
    void aForwarderVouchesOnlyForAnchorsThatItHasJustHeard() {
        Forwarder forwarder = new Forwarder("r/", "north", () -> now, () -> 0, traffic);
        forwarder.heartbeat(new Heartbeat("a1", OptionalDouble.of(80), OptionalDouble.empty()));
        forwarder.heard("a2");
        drain(forwarder);
        now = 2;
        forwarder.heard("a1");
        Message beats = drain(forwarder).get(0);
        assertEquals("r/any/north", beats.topic());
        assertEquals(json("{'clock':2,'heartbeats':[{'anchor':'a1','battery':80}]}"), json(beats.payload()));
    }

    @Property(tries = 300, seed = "1")
    void anyIdIsEscapedAndReadBack(@ForAll String id) {
        assertTrue(Escaping.TOPIC.encode(id).matches("[A-Za-z0-9_.:%-]*"));
        assertTrue(Escaping.HOME_ASSISTANT.encode(id).matches("[A-Za-z0-9_-]*"));
        for (Escaping escaping : Escaping.values()) {
            assertEquals(id, escaping.decode(escaping.encode(id)));
        }
    }

    private static Site site(String more) {
        return SiteReader.parse("""
                area = { min = [0, 0], max = [10, 10] }
                anchor = [{ id = "a1", position = [0, 0] }]
                [mqtt]
                """ + more);
    }

    private Positions positions(String more) {
        Site site = site(more);
        Outputs outputs =
                new Outputs(new MeasurementModel(site), new Topics(site.mqtt().orElseThrow()));
        return new Positions(outputs::of, new Bell(), traffic);
    }

    private Presence presence(String more) {
        Site site = site(more);
        Presence presence = new Presence(site, new Topics(site.mqtt().orElseThrow()), retained);
        presence.show(site, 0);
        return presence;
    }

    private Map<String, String> stored() {
        drain(retained).forEach(message -> broker.put(message.topic(), message.payload()));
        broker.values().removeIf(String::isEmpty);
        return broker;
    }

    private static List<Message> drain(Lane lane) {
        List<Message> messages = new ArrayList<>();
        for (Message message = lane.poll(); message != null; message = lane.poll()) {
            messages.add(message);
        }
        return messages;
    }

    private static List<Double> xs(List<Message> messages) {
        return messages.stream()
                .map(message -> json(message.payload()).get("x").getAsDouble())
                .toList();
    }
}
