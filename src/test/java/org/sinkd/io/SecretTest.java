package org.sinkd.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretTest {
    @TempDir
    Path folder;

    @Test
    void readsAFileBesideTheSiteWithoutWhatAnEditorAdds() throws IOException {
        Files.writeString(folder.resolve("p"), "\ufeff pässword \r\n");
        assertEquals(" pässword ", secret("p").read());
        Files.writeString(folder.resolve("p"), "pässword\n", UTF_16);
        assertEquals("pässword", secret("p").read());
    }

    @Test
    void readsASystemdCredential() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("run")).resolve("mqtt"), "value");
        assertEquals("value", secret("credential:mqtt").read(folder + "/run"));
        assertTrue(refusal("credential:mqtt").contains("LoadCredential=mqtt:"));
    }

    @Test
    void refusesAFileThatCannotBeASecret() throws IOException {
        Files.writeString(folder.resolve("p"), "\n");
        assertTrue(refusal("p").contains("it is empty"));
        Files.write(folder.resolve("p"), new byte[70_000]);
        assertTrue(refusal("p").contains("too long"));
    }

    private String refusal(String reference) {
        return assertThrows(InputException.class, () -> secret(reference).read(null))
                .getMessage();
    }

    private Secret secret(String reference) {
        return Secret.at(reference, folder.resolve("site.toml"));
    }
}
