package org.sinkd.mqtt.link;

import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.sinkd.io.InputException;
import org.sinkd.io.Secret;
import org.sinkd.site.BrokerSettings;

/** The secrets of one attempt to connect. They are read anew each time, so that renewing them needs no restart. */
final class Credentials {
    final Optional<String> password;
    final Optional<SSLContext> tls;

    /** Throws an {@link InputException} if a file cannot be used. */
    Credentials(BrokerSettings broker) {
        password = broker.password().map(Credentials::password);
        tls = broker.tls().map(Pem::context);
    }

    private static String password(Secret file) {
        String password = file.read();
        if (!BrokerSettings.canSend(password)) {
            throw new InputException(file + ": a password must be one line of ordinary characters, in UTF-8");
        }
        return password;
    }
}
