package org.sinkd.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.mqtt.Bench.STATE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Programs;
import org.sinkd.testing.Subscriber;

/** One broker with a listener for TLS, one for mutual TLS and one for passwords. */
class SecurityTest {
    private static final String PASSWORD = "c0rrect hörse";
    private static final String TRUST = "ca_file = 'ca.pem'";

    @TempDir
    static Path folder;

    private static Mosquitto broker;
    private static String tls;
    private static String mutualTls;
    private static String login;

    @BeforeAll
    static void startBroker() throws Exception {
        certify("ca", "ec", null);
        certify("other-ca", "ec", null);
        certify("broker", "ec", "ca");
        certify("ec", "ec", "ca");
        certify("rsa", "rsa:2048", "ca");
        Files.writeString(folder.resolve("passwords"), "sink:" + PASSWORD + "\n");
        Programs.run(Programs.require("mosquitto_passwd"), "-U", folder.resolve("passwords"));
        int[] ports = {Mosquitto.freePort(), Mosquitto.freePort(), Mosquitto.freePort()};
        String secure = """
                allow_anonymous true
                cafile %1$s/ca.pem
                certfile %1$s/broker.pem
                keyfile %1$s/broker.key
                """.formatted(folder);
        broker = Mosquitto.start(
                folder,
                "listener " + ports[0] + " 127.0.0.1",
                secure,
                "listener " + ports[1] + " 127.0.0.1",
                secure,
                "require_certificate true",
                "listener " + ports[2] + " 127.0.0.1",
                "password_file " + folder.resolve("passwords"));
        tls = "mqtts://localhost:" + ports[0];
        mutualTls = "mqtts://localhost:" + ports[1];
        login = "mqtt://127.0.0.1:" + ports[2];
    }

    @AfterAll
    static void stopBroker() {
        if (broker != null) {
            broker.close();
        }
    }

    @Test
    void trustsAPrivateAuthority() throws Exception {
        connects(tls, TRUST);
    }

    @Test
    void showsAClientCertificateOfEitherKind() throws Exception {
        connects(mutualTls, TRUST, "certificate_file = 'ec.pem'", "key_file = 'ec.key'");
        connects(mutualTls, TRUST, "certificate_file = 'rsa.pem'", "key_file = 'rsa.key'");
    }

    @Test
    void refusesACertificateForAnotherHost() throws Exception {
        fails("use a name in the url that it bears", tls.replace("localhost", "127.0.0.1"), TRUST);
    }

    @Test
    void refusesACertificateFromAnotherAuthority() throws Exception {
        fails("no authority that we trust", tls, "ca_file = 'other-ca.pem'");
        fails("no authority that we trust", tls);
    }

    @Test
    void saysWhenAClientCertificateOrTlsIsWanted() throws Exception {
        fails("certificate_file", mutualTls, TRUST);
        fails("mqtts://", tls.replace("mqtts", "mqtt"));
        fails("or mqtt://", "mqtts://localhost:" + broker.port(), TRUST);
    }

    @Test
    void saysHowToConvertAKeyThatJavaCannotRead() throws Exception {
        Programs.run("openssl", "ec", "-in", folder.resolve("ec.key"), "-out", folder.resolve("old.key"));
        fails("openssl pkcs8 -topk8", mutualTls, TRUST, "certificate_file = 'ec.pem'", "key_file = 'old.key'");
        fails("is not the EC key", mutualTls, TRUST, "certificate_file = 'ec.pem'", "key_file = 'rsa.key'");
        fails("no BEGIN CERTIFICATE", tls, "ca_file = 'ec.key'");
    }

    @Test
    void aCorrectedPasswordNeedsNoRestartAndNeverShows() throws Exception {
        Subscriber heard = broker.subscribe("#");
        Path file = folder.resolve("password");
        String[] lines = {"username = 'sink'", "password_file = 'password'"};
        try (Stderr log = new Stderr();
                Bench bench = new Bench(folder, login, lines)) {
            bench.awaitProblem("no such file");
            assertTrue(Bridge.check(bench.model(lines).site()).orElseThrow().contains("no such file"));
            Files.writeString(file, "wr0ng\n");
            bench.awaitProblem("refuses the login");
            Files.writeString(file, PASSWORD + "\r\n");
            bench.awaitConnection();
            assertEquals(
                    List.of(), Bridge.check(bench.model(lines).site()).stream().toList());
            heard.awaitState(STATE, "online");
            String all = log + " " + heard.all() + bench.model(lines).site();
            assertFalse(all.contains("wr0ng") || all.contains("c0rrect"), all);
        }
    }

    private static void connects(String url, String... lines) throws Exception {
        Subscriber heard = broker.subscribe("sinkd/tag/7/position");
        try (Bench bench = new Bench(folder, url, lines)) {
            bench.bridge.position(Bench.fix(0, "7", 1, 1));
            heard.await("sinkd/tag/7/position");
        }
    }

    private static void fails(String remedy, String url, String... lines) throws Exception {
        try (Bench bench = new Bench(folder, url, lines)) {
            bench.awaitProblem(remedy);
            assertEquals(0, bench.bridge.counts().published());
        }
    }

    private static void certify(String name, String keyType, String authority) throws Exception {
        List<Object> words =
                new ArrayList<>(List.of(Programs.require("openssl"), "req", "-x509", "-nodes", "-subj", "/CN=" + name));
        words.addAll(List.of("-keyout", folder.resolve(name + ".key"), "-out", folder.resolve(name + ".pem")));
        words.addAll(List.of("-newkey", keyType));
        if (keyType.equals("ec")) {
            words.addAll(List.of("-pkeyopt", "ec_paramgen_curve:P-256"));
        }
        if (authority != null) {
            words.addAll(List.of("-CA", folder.resolve(authority + ".pem")));
            words.addAll(List.of("-CAkey", folder.resolve(authority + ".key")));
            words.addAll(List.of("-addext", "subjectAltName=DNS:localhost"));
        }
        Programs.run(words.toArray());
    }
}
