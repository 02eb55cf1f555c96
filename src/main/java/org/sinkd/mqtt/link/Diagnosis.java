package org.sinkd.mqtt.link;

import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;

/** Says in the user's words why a connection failed, and what to do. */
final class Diagnosis {
    private static final String SILENT = "it does not answer; check that it runs, and the network to it";

    private Diagnosis() {}

    /** {@code accepted} tells whether the broker had let us in. */
    static String of(Throwable failure, boolean secure, boolean accepted) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> explain(cause).stream())
                .reduce((outer, inner) -> inner)
                .orElseGet(() -> hungUp(secure, accepted));
    }

    private static String hungUp(boolean secure, boolean accepted) {
        if (accepted) {
            return "it closed the connection; if this recurs, see whether another sinkd has the same topic and"
                    + " instance, or client_id";
        }
        return "it hangs up at once; check that a broker is behind that port, and whether it wants "
                + (secure ? "a certificate_file, or mqtt://" : "mqtts://");
    }

    private static Optional<String> explain(Throwable cause) {
        String said = Text.printable(String.valueOf(cause.getMessage()));
        if (cause instanceof MqttException paho) {
            return explain(paho.getReasonCode());
        } else if (cause instanceof UnknownHostException) {
            return Optional.of("its name is not known; check the url, and the network");
        } else if (cause instanceof ConnectException || cause instanceof NoRouteToHostException) {
            return Optional.of("cannot connect (" + said + "); start the broker, or check the url");
        } else if (cause instanceof SocketTimeoutException) {
            return Optional.of(SILENT);
        } else if (cause instanceof ProtocolException) {
            return Optional.of(said + "; check the port, and whether it wants mqtts://");
        } else if (cause instanceof CertificateExpiredException || cause instanceof CertificateNotYetValidException) {
            return Optional.of("its certificate is not valid at this date; set this machine's clock, or renew it");
        } else if (cause instanceof CertPathBuilderException || cause instanceof CertPathValidatorException) {
            return Optional.of("its certificate is from no authority that we trust; name the right one in ca_file");
        } else if (cause instanceof CertificateException) {
            return Optional.of("its certificate does not fit (" + said + "); use a name in the url that it bears");
        } else if (cause instanceof SSLException && cause.getCause() == null) {
            return Optional.of("TLS failed (" + said + "); check the port, certificate_file and key_file");
        } else if (cause instanceof RuntimeException) {
            return Optional.of("sinkd failed with " + cause.getClass().getName() + "; please report this");
        }
        return Optional.empty();
    }

    private static Optional<String> explain(int reason) {
        return Optional.ofNullable(
                switch (reason) {
                    case MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION -> "it refuses MQTT 3.1.1; allow that";
                    case MqttException.REASON_CODE_INVALID_CLIENT_ID -> "it refuses our client id; set client_id";
                    case MqttException.REASON_CODE_BROKER_UNAVAILABLE -> "it says that it is unavailable; see its log";
                    case MqttException.REASON_CODE_FAILED_AUTHENTICATION, MqttException.REASON_CODE_NOT_AUTHORIZED ->
                        "it refuses the login; check username and password_file";
                    case MqttException.REASON_CODE_CLIENT_TIMEOUT, MqttException.REASON_CODE_WRITE_TIMEOUT -> SILENT;
                    default -> null;
                });
    }
}
