package org.sinkd.mqtt.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.sinkd.io.InputException;
import org.sinkd.io.Secret;
import org.sinkd.site.BrokerSettings.Tls;

/** Builds a TLS context from PEM files, which the JDK does not read by itself. No message quotes their content. */
final class Pem {
    /** The key store lives only in memory. */
    private static final char[] NO_PASSWORD = {};

    private Pem() {}

    static SSLContext context(Tls tls) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    tls.certificate().isPresent()
                            ? identity(tls.certificate().get(), tls.key().orElseThrow())
                            : null,
                    tls.authority().isPresent() ? trust(tls.authority().get()) : null,
                    null);
            return context;
        } catch (GeneralSecurityException | IOException failure) {
            throw new InputException("cannot set up TLS: " + failure.getMessage(), failure);
        }
    }

    private static TrustManager[] trust(Secret authority) throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (Certificate certificate : certificates(authority)) {
            store.setCertificateEntry("authority" + store.size(), certificate);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }

    private static KeyManager[] identity(Secret certificate, Secret key) throws GeneralSecurityException, IOException {
        Certificate[] chain = certificates(certificate).toArray(Certificate[]::new);
        KeyStore store = emptyStore();
        store.setKeyEntry("client", privateKey(key, chain[0].getPublicKey().getAlgorithm()), NO_PASSWORD, chain);
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, NO_PASSWORD);
        return factory.getKeyManagers();
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        // PKCS12 would spend thousands of rounds on encrypting the key.
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private static List<Certificate> certificates(Secret file) {
        List<Certificate> found = new ArrayList<>();
        try {
            for (String block : blocks(file.read(), "CERTIFICATE")) {
                found.add(CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(decode(block))));
            }
        } catch (CertificateException | IllegalArgumentException failure) {
            throw new InputException(file + ": a certificate in it is damaged; copy the file again", failure);
        }
        if (found.isEmpty()) {
            throw new InputException(file + ": it holds no BEGIN CERTIFICATE block; if it is in DER form, convert it"
                    + " with: openssl x509 -inform der -in OLD -out NEW");
        }
        return found;
    }

    private static PrivateKey privateKey(Secret file, String algorithm) {
        List<String> blocks = blocks(file.read(), "PRIVATE KEY");
        if (blocks.isEmpty()) {
            throw new InputException(file + ": it holds no unencrypted PKCS#8 key (BEGIN PRIVATE KEY); convert it"
                    + " with: openssl pkcs8 -topk8 -nocrypt -in OLD -out NEW");
        }
        try {
            return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(decode(blocks.get(0))));
        } catch (GeneralSecurityException | IllegalArgumentException failure) {
            throw new InputException(
                    file + ": it is not the " + algorithm + " key that certificate_file needs", failure);
        }
    }

    private static List<String> blocks(String text, String label) {
        return Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END")
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static byte[] decode(String block) {
        return Base64.getMimeDecoder().decode(block.getBytes(UTF_8));
    }
}
