package org.sinkd.web;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import org.sinkd.io.InputException;
import org.sinkd.io.Secret;
import org.sinkd.site.WebSettings;

/**
 * Decides who is served. A token travels in a header and never in a cookie, so no other site can borrow it. Without
 * one the server is on loopback, and the danger is another site's page in a browser on this machine.
 */
final class Access {
    private static final int SHORTEST_TOKEN = 16;

    private final Optional<byte[]> token;

    Access(Optional<Secret> secret) {
        token = secret.map(each -> read(each).getBytes(UTF_8));
    }

    /** A token that is hard to guess and fits in a header. */
    static String read(Secret secret) {
        String token = secret.read().strip();
        if (token.length() < SHORTEST_TOKEN || !token.matches("[!-~]+")) {
            throw new InputException(secret + ": a token needs at least " + SHORTEST_TOKEN
                    + " characters, in ASCII with no spaces; make one with 'openssl rand -hex 16'");
        }
        return token;
    }

    /** Throws unless the request may read the site's data and change its state. */
    void check(Exchange request) {
        token.ifPresentOrElse(expected -> checkToken(request, expected), () -> checkLocal(request));
    }

    private static void checkToken(Exchange request, byte[] expected) {
        String given = request.header("Authorization").orElse("").replaceFirst("(?i)^Bearer +", "");
        if (!MessageDigest.isEqual(given.getBytes(UTF_8), expected)) {
            request.set("WWW-Authenticate", "Bearer realm=\"sinkd\"");
            throw new Refused(
                    HTTP_UNAUTHORIZED, "the token is missing or wrong; send it as Authorization: Bearer TOKEN");
        }
    }

    private static void checkLocal(Exchange request) {
        // A name that was rebound to 127.0.0.1 still shows here.
        String host = request.header("Host").orElse("");
        if (!WebSettings.isLoopback(host.replaceFirst(":\\d+$", ""))) {
            throw new Refused(
                    HTTP_FORBIDDEN, "without a token, only localhost is served; use that name, or set web.token_file");
        }
        if (request.header("Origin")
                .filter(origin -> !origin.equalsIgnoreCase("http://" + host))
                .isPresent()) {
            throw new Refused(HTTP_FORBIDDEN, "requests from other sites' pages are not served");
        }
    }
}
