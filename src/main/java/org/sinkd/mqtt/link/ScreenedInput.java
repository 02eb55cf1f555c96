package org.sinkd.mqtt.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.function.Consumer;
import org.sinkd.site.BrokerSettings;

/**
 * The broker's bytes, less the messages that Paho cannot survive: it allocates whatever length a packet states, and
 * its reader dies on some legal topics. Were such a message retained, it would end every connection. We subscribe at
 * QoS 0,
 * so a skipped message needs no acknowledgement.
 */
final class ScreenedInput extends InputStream {
    static final int MOST_BYTES = 256 * 1024;

    private static final int CONNACK = 2;
    private static final int PUBLISH = 3;

    private final DataInputStream in;
    private final Consumer<String> skipped;
    private ByteArrayInputStream passed = new ByteArrayInputStream(new byte[0]);
    private boolean greeted;

    ScreenedInput(InputStream in, Consumer<String> skipped) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.skipped = skipped;
    }

    @Override
    public int read() throws IOException {
        return next().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : next().read(into, offset, length);
    }

    private ByteArrayInputStream next() throws IOException {
        while (passed.available() == 0) {
            screenPacket();
        }
        return passed;
    }

    private void screenPacket() throws IOException {
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        int first = in.readUnsignedByte();
        int type = first >> 4;
        if (!greeted && type != CONNACK) {
            throw notMqtt();
        }
        greeted = true;
        packet.write(first);
        int length = readLength(packet);
        if (length > MOST_BYTES) {
            in.skipNBytes(length);
            skipped.accept("a message of " + length + " bytes; the limit is " + MOST_BYTES);
            return;
        }
        byte[] body = new byte[length];
        in.readFully(body);
        if (type == PUBLISH && !BrokerSettings.canSend(topicOf(body))) {
            skipped.accept("a message whose topic has a control character, or one from U+FDD0 to U+FFFF");
            return;
        }
        packet.write(body);
        passed = new ByteArrayInputStream(packet.toByteArray());
    }

    /** Up to four bytes of seven bits, the lowest first. */
    private int readLength(ByteArrayOutputStream copy) throws IOException {
        int length = 0;
        for (int shift = 0; shift < 28; shift += 7) {
            int digit = in.readUnsignedByte();
            copy.write(digit);
            length |= (digit & 0x7f) << shift;
            if (digit < 0x80) {
                return length;
            }
        }
        throw notMqtt();
    }

    private static String topicOf(byte[] body) throws IOException {
        int length = new DataInputStream(new ByteArrayInputStream(body)).readUnsignedShort();
        if (length > body.length - 2) {
            throw notMqtt();
        }
        return new String(body, 2, length, UTF_8);
    }

    private static ProtocolException notMqtt() {
        return new ProtocolException("what answers is not MQTT");
    }
}
