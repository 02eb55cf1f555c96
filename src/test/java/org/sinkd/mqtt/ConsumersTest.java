package org.sinkd.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.mqtt.Bench.BERLIN;
import static org.sinkd.mqtt.Bench.CART;
import static org.sinkd.mqtt.Bench.DOCK;
import static org.sinkd.mqtt.Bench.STATE;
import static org.sinkd.mqtt.Bench.fix;
import static org.sinkd.mqtt.Bench.json;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sinkd.testing.Await;
import org.sinkd.testing.Subscriber;

/** Home Assistant, OwnTracks and omlox. */
class ConsumersTest extends WithBroker {
    private static final String ON = "home_assistant = true";
    private static final String CART_CONFIG = "homeassistant/device/sinkd_tag_cart/config";

    @Test
    void aKnownTagIsADeviceWhoseZoneIsASensor() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, ON, CART, DOCK, BERLIN)) {
            JsonObject config = heard.await(CART_CONFIG);
            assertEquals(Set.of("device", "origin", "components"), config.keySet());
            assertEquals(
                    json("{'identifiers':['sinkd_tag_cart'],'name':'Red cart','manufacturer':'sinkd','model':'Tag'}"),
                    config.get("device"));
            JsonObject components = config.getAsJsonObject("components");
            assertEquals(Set.of("presence", "zone", "x", "y", "location"), components.keySet());
            assertEquals(json("""
                    {'platform':'sensor','unique_id':'sinkd_tag_cart_zone','name':'Zone','availability_mode':'all',
                     'availability':[{'topic':'sinkd/bridge/state','value_template':'{{ value_json.state }}'},
                                     {'topic':'sinkd/tag/cart/availability','value_template':'{{ value_json.state }}'}],
                     'state_topic':'sinkd/tag/cart/zone','value_template':'{{ value_json.zone }}','icon':'mdi:floor-plan'}
                    """), components.get("zone"));

            JsonObject tracker = components.getAsJsonObject("location");
            assertFalse(tracker.has("state_topic"), "the coordinates choose Home Assistant's zone");
            bench.bridge.position(fix(0, "cart", 0, 0));
            assertEquals(
                    json("{'x':0,'y':0,'latitude':52.5,'longitude':13.4,'gps_accuracy':1.5}"),
                    heard.await(tracker.get("json_attributes_topic").getAsString()));
        }
    }

    @Test
    void strangersGetNoDeviceAndAPrefixGivesOneOnArrival() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, ON, "[tags]", "allow = ['fork*', 'aa:bb:cc:dd:ee:ff']")) {
            bench.bridge.position(fix(0, "stranger", 1, 1));
            bench.bridge.position(fix(0, "fork:lift_1", 1, 1));
            heard.awaitState("sinkd/tag/fork:lift_1/availability", "online");
            assertEquals(
                    Set.of("bridge", "anchor_a1", "anchor_a2", "tag_AABBCCDDEEFF", "tag_fork_3Alift_5F1"), devices());
        }
    }

    @Test
    void answersTheBirthMessageWithDiscoveryAndThenState() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, ON, CART, DOCK)) {
            bench.bridge.position(fix(0, "cart", 3, 2).inZone("dock"));
            heard.awaitState("sinkd/tag/cart/availability", "online");
            bench.bridge.position(fix(5, "cart", 3.1, 2).inZone("dock"));
            heard.await(
                    "sinkd/tag/cart/home_assistant",
                    position -> position.get("x").getAsDouble() == 3.1);
            int before = heard.all().size();
            broker.publish("homeassistant/status", "online", false);
            Await.until("discovery has come again", () -> topicsAfter(before).contains("sinkd/tag/cart/zone"));
            bench.bridge.position(fix(8, "cart", 3.1, 2).inZone("dock"));
            List<String> expected = List.of(CART_CONFIG, "sinkd/tag/cart/zone", "sinkd/tag/cart/home_assistant");
            Await.until("all has come again", () -> topicsAfter(before).containsAll(expected));
            assertEquals(
                    expected,
                    topicsAfter(before).stream().filter(expected::contains).toList());
        }
    }

    @Test
    void clearsGhostsButKeepsWhatIsNotItsOwnOrStillKnown() throws Exception {
        for (String id : List.of("zigbee_lamp", "sinkd_tag_fork1", "sinkd_anchor_old", "sinkd_tag_sold")) {
            broker.publish("homeassistant/device/" + id + "/config", "{}", true);
        }
        try (Bench unused = Bench.connected(folder, broker, ON, "[tags]", "allow = ['fork*']")) {
            Bench.awaitCleared(heard, "homeassistant/device/sinkd_tag_sold/config");
            assertEquals(Set.of("zigbee_lamp", "bridge", "anchor_a1", "anchor_a2", "tag_fork1"), devices());
        }
    }

    @Test
    void aReloadRemovesDevicesThatAreGoneOrTurnedOff() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, ON, CART)) {
            heard.await(CART_CONFIG);
            bench.bridge.reconfigure(bench.model(ON));
            Bench.awaitCleared(heard, CART_CONFIG);
            bench.bridge.reconfigure(bench.model());
            Await.until("it is back", () -> heard.all(STATE).size() == 3);
            assertEquals(Set.of(), devices());
        }
    }

    @Test
    void speaksOwnTracksOfKnownTags() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, "owntracks = true", CART, DOCK, BERLIN)) {
            bench.bridge.position(fix(0, "stranger", 0, 0));
            bench.bridge.position(fix(0, "cart", 0, 0).inZone("dock"));
            String common = "'tid':'rt','tst':1800000000,'lat':52.5,'lon':13.4,'acc':2";
            assertEquals(
                    json("{'_type':'location'," + common + ",'vel':4,'cog':90,'inregions':['dock']}"),
                    heard.await("owntracks/yard/cart"));
            assertEquals(
                    json("{'_type':'transition'," + common + ",'event':'enter','desc':'dock','wtst':0}"),
                    heard.await("owntracks/yard/cart/event"));
            bench.bridge.position(fix(1, "cart", 0, 0));
            heard.await(
                    "owntracks/yard/cart/event",
                    event -> event.get("event").getAsString().equals("leave"));
            assertTrue(heard.latest("owntracks/yard/stranger").isEmpty());
        }
    }

    @Test
    void speaksOmlox() throws Exception {
        try (Bench bench = Bench.connected(folder, broker, "omlox = true")) {
            bench.bridge.position(fix(0, "7", 3, 2));
            assertEquals(json("""
                    {'position':{'type':'Point','coordinates':[3,2,1.2]},'source':'yard','provider_type':'unknown',
                     'provider_id':'7','timestamp_generated':'2027-01-15T08:00:00.000Z','crs':'local','accuracy':1.5,
                     'speed':1,'properties':{'covariance':[[0.5,0.1],[0.1,0.25]],'zone':null}}
                    """), heard.await("/omlox/json/location_updates/pub/7"));
        }
    }

    private List<String> topicsAfter(int count) {
        return heard.all().stream().skip(count).map(Subscriber.Heard::topic).toList();
    }

    private Set<String> devices() throws Exception {
        return Bench.retainedBy(broker, "homeassistant/device/+/config").keySet().stream()
                .map(topic -> topic.split("/", -1)[2].replaceFirst("^sinkd_", ""))
                .collect(Collectors.toSet());
    }
}
