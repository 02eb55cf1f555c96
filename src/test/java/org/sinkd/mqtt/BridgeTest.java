package org.sinkd.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.mqtt.Bench.CART;
import static org.sinkd.mqtt.Bench.DOCK;
import static org.sinkd.mqtt.Bench.STATE;
import static org.sinkd.mqtt.Bench.fix;
import static org.sinkd.mqtt.Bench.json;
import static org.sinkd.mqtt.Topics.OFFLINE;
import static org.sinkd.mqtt.Topics.ONLINE;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Event;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.testing.Await;

/** Our own topics, on a broker that works. */
class BridgeTest extends WithBroker {
    @Test
    void publishesPositionsAndRetainsTheState() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, CART, DOCK)) {
            bench.event(Event.Type.ANCHOR_FOUND, "a1", "");
            bench.bridge.position(fix(0.5, "cart", 3, 2).inZone("dock"));
            assertEquals(json("""
                    {'time':'2027-01-15T08:00:00.500Z','tag':'cart','name':'Red cart','x':3,'y':2,'z':1.2,'vx':1,'vy':0,
                     'radius':1.5,'covariance':[[0.5,0.1],[0.1,0.25]],'anchors':2,'zone':'dock'}
                    """), heard.await("sinkd/tag/cart/position"));
            heard.awaitState("sinkd/anchor/a1/availability", "online");
            heard.awaitState("sinkd/tag/cart/availability", "online");
            assertEquals(
                    Map.of(
                            STATE,
                            ONLINE,
                            "sinkd/anchor/a1/availability",
                            ONLINE,
                            "sinkd/anchor/a2/availability",
                            OFFLINE,
                            "sinkd/tag/cart/availability",
                            ONLINE,
                            "sinkd/tag/cart/zone",
                            "{\"zone\":\"dock\"}"),
                    Bench.retainedBy(broker, "#"));
        }
    }

    @Test
    void leavesNothingOnlineWhenItStops() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, CART, DOCK)) {
            bench.event(Event.Type.ANCHOR_FOUND, "a1", "");
            bench.bridge.health(Bench.health(1));
            bench.bridge.position(fix(0, "cart", 3, 2).inZone("dock"));
            bench.bridge.position(fix(0, "stranger", 3, 2));
            heard.awaitState("sinkd/tag/stranger/availability", "online");
        }
        heard.awaitState(STATE, "offline");
        assertEquals(
                Map.of(
                        STATE,
                        OFFLINE,
                        "sinkd/anchor/a1/availability",
                        OFFLINE,
                        "sinkd/anchor/a2/availability",
                        OFFLINE,
                        "sinkd/tag/cart/availability",
                        OFFLINE,
                        "sinkd/tag/cart/zone",
                        "{\"zone\":null}"),
                Bench.retainedBy(broker, "#"));
    }

    @Test
    void eventsComeInOrderAtQos1WithIdsOfTheirOwn() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, CART)) {
            bench.event(Event.Type.ZONE_ENTERED, "cart", "dock");
            bench.event(Event.Type.TAG_LOST, "7", "");
            bench.event(Event.Type.ANCHOR_TURNED, "a2", "by 20 degrees");
            Await.until("all have come", () -> heard.all("sinkd/event").size() == 3);
        }
        List<JsonObject> events = heard.all("sinkd/event");
        assertEquals(
                3, events.stream().map(event -> event.remove("id")).distinct().count());
        String time = "'time':'2027-01-15T08:00:00.000Z'";
        assertEquals(
                List.of(
                        json("{" + time + ",'type':'zone_entered','tag':'cart','name':'Red cart','zone':'dock'}"),
                        json("{" + time + ",'type':'tag_lost','tag':'7'}"),
                        json("{" + time + ",'type':'anchor_turned','anchor':'a2','detail':'by 20 degrees'}")),
                events);
        assertTrue(heard.all().stream()
                .filter(message -> message.topic().equals("sinkd/event"))
                .allMatch(message -> message.qos() == 1));
    }

    @Test
    void anIdStaysOneLevelOfTheTopic() throws Exception {
        try (Bench bench = Bench.connected(folder, broker)) {
            String id = "a/b+#% \"é\n";
            bench.bridge.position(fix(0, id, 1, 1));
            JsonObject position = heard.await("sinkd/tag/a%2Fb%2B%23%25%20%22%C3%A9%0A/position");
            assertEquals(id, position.get("tag").getAsString());
        }
    }

    @Test
    void healthComesEveryTenSecondsAndWhenAProblemBegins() throws Exception {
        try (Bench bench = Bench.connected(folder, broker)) {
            bench.bridge.health(Bench.health(0, Bench.NO_BROKER));
            bench.event(Event.Type.ANCHOR_FOUND, "a1", "");
            heard.awaitState("sinkd/anchor/a1/availability", "online");
            for (int second = 0; second <= 13; second++) {
                int uptime = second;
                bench.bridge.health(second < 12 ? Bench.health(uptime) : Bench.health(uptime, "no radio"));
                if (List.of(0, 10, 12).contains(uptime)) {
                    heard.await(
                            "sinkd/bridge/health",
                            health -> health.get("uptime").getAsInt() == uptime);
                }
            }
        }
        heard.awaitState(STATE, "offline");
        assertEquals(3, heard.all("sinkd/bridge/health").size());
    }

    @Test
    void publishesDistancesIfAsked() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, "distances = true")) {
            bench.bridge.accepted(Report.ofRange(50, "a1", "7", 4.25));
            bench.bridge.accepted(Report.ofRssi(50, "a2", "7", -79));
            bench.bridge.position(fix(0, "7", 3, 3));
            JsonObject distances = heard.await("sinkd/tag/7/distances").getAsJsonObject("distances");
            assertEquals(4.25, distances.get("a1").getAsDouble());
            assertEquals(10, distances.get("a2").getAsDouble(), 2.5, "20 dB below the power at 1 m");
        }
    }

    @Test
    void correctsWhatACrashLeftRetained() throws Exception {
        broker.publish("sinkd/tag/cart/availability", ONLINE, true);
        broker.publish("sinkd/tag/cart/zone", "{\"zone\":\"dock\"}", true);
        broker.publish("sinkd/tag/passer%20by/availability", ONLINE, true);
        broker.publish("sinkd/tag/long-gone/availability", OFFLINE, true);
        broker.publish("sinkd/tag/long-gone/zone", "{\"zone\":null}", true);
        broker.publish("sinkd/anchor/a1/availability", ONLINE, true);
        broker.publish("sinkd/anchor/removed/availability", ONLINE, true);
        broker.publish("other/tag/cart/availability", ONLINE, true);
        try (Bench unused = Bench.connected(folder, broker, CART, DOCK)) {
            Bench.awaitCleared(heard, "sinkd/anchor/removed/availability");
            assertEquals(
                    Map.of(
                            STATE,
                            ONLINE,
                            "sinkd/anchor/a1/availability",
                            OFFLINE,
                            "sinkd/anchor/a2/availability",
                            OFFLINE,
                            "sinkd/tag/cart/availability",
                            OFFLINE,
                            "sinkd/tag/cart/zone",
                            "{\"zone\":null}",
                            "sinkd/tag/passer%20by/availability",
                            OFFLINE,
                            "sinkd/tag/passer%20by/zone",
                            "{\"zone\":null}",
                            "other/tag/cart/availability",
                            ONLINE),
                    Bench.retainedBy(broker, "#"));
        }
    }

    @Test
    void answersALateWillWithOnline() throws Exception {
        try (Bench unused = Bench.connected(folder, broker)) {
            heard.awaitState(STATE, "online");
            broker.publish(STATE, OFFLINE, true);
            Await.until("it has answered", () -> heard.all(STATE).size() == 3);
            assertEquals(Map.of(STATE, ONLINE), Bench.retainedBy(broker, STATE));
        }
    }

    @Test
    void answersRequestsAndEchoesTheTransaction() throws Exception {
        broker.publish("sinkd/bridge/request/stale", "", true);
        broker.publish("sinkd/bridge/request/stale", "{}", true);
        try (Bench bench = Bench.connected(folder, broker, "requests = true")) {
            bench.bridge.health(Bench.health(5));
            bench.bridge.position(fix(0, "00AB", 3, 2));
            bench.bridge.reconfigure(bench.model("requests = true", DOCK));
            assertTrue(ask("health_check", "")
                    .getAsJsonObject("data")
                    .get("healthy")
                    .getAsBoolean());
            assertEquals(
                    heard.await("sinkd/tag/00AB/position"),
                    ask("position", "{\"tag\":\"0x00ab\"}").get("data"));
            assertEquals(json("{'status':'ok','data':{},'transaction':7}"), ask("reload", "{\"transaction\":7}"));
            bench.onReload = () -> {
                throw new InputException("site.toml:3: wrong");
            };
            assertEquals(
                    json("{'status':'error','data':{},'error':'site.toml:3: wrong','transaction':'x'}"),
                    ask("reload", "{\"transaction\":\"x\"}"));
            assertTrue(ask("relaod", "").get("error").getAsString().contains("did you mean \"reload\""));
            assertTrue(ask("position", "{tag").get("error").getAsString().contains("not one JSON object"));
            assertTrue(ask("position", "{\"tag\":\"9\"}")
                    .get("error")
                    .getAsString()
                    .contains("not being tracked"));
            assertEquals(List.of(), heard.all("sinkd/bridge/response/stale"));
            broker.publish("sinkd/bridge/request/reload", " ".repeat(3000), false);
            Await.until("the long one is refused", () -> bench.bridge.counts().rejected() == 1);
        }
    }

    @Test
    void takesNoRequestsUnlessEnabled() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, "inputs = ['sinkd']")) {
            broker.publish("sinkd/bridge/request/health_check", "", false);
            broker.publish("sinkd/reports/any/a1", "{\"tag\":\"7\",\"rssi\":-60}", false);
            Await.until("the later message has come", () -> !bench.reports.isEmpty());
        }
        heard.awaitState(STATE, "offline");
        assertFalse(heard.all().stream().anyMatch(message -> message.topic().contains("response")));
    }

    @Test
    void aReloadThatChangesTheTopicSignsOffAndKeepsTheAnchors() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, "requests = true")) {
            bench.event(Event.Type.ANCHOR_FOUND, "a1", "");
            MeasurementModel moved = bench.model("requests = true", "topic = 'plant/hall'");
            bench.onReload = () -> bench.bridge.reconfigure(moved);
            broker.publish("sinkd/bridge/request/reload", "", false);
            assertEquals(json("{'status':'ok','data':{}}"), heard.await("plant/hall/bridge/response/reload"));
            heard.awaitState(STATE, "offline");
            heard.awaitState("plant/hall/bridge/state", "online");
            heard.awaitState("plant/hall/anchor/a1/availability", "online");
        }
    }

    @Test
    void aReloadThatWidensTheShareShowsItsNewAnchorsOnline() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, "instance = 'west'", "forward = true")) {
            bench.event(Event.Type.ANCHOR_FOUND, "a1", "");
            bench.bridge.reconfigure(bench.model());
            heard.awaitState("sinkd/anchor/a1/availability", "online");
            heard.awaitState("sinkd/anchor/a2/availability", "offline");
        }
    }

    private JsonObject ask(String name, String payload) throws Exception {
        String topic = "sinkd/bridge/response/" + name;
        int before = heard.all(topic).size();
        broker.publish("sinkd/bridge/request/" + name, payload, false);
        Await.until("the response has come", () -> heard.all(topic).size() > before);
        return heard.all(topic).get(before);
    }
}
