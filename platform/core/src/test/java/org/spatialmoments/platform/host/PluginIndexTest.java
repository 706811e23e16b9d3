package org.spatialmoments.platform.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginIndexTest {
    private static final Listing STUDY = new Listing(Kind.STUDY, "mine", true, false, false, "section");
    private static final PluginVersion VERSION = new PluginVersion(2, 1, 0, "rc1");

    @TempDir
    Path folder;

    private Path jar;
    private Path file;

    private PluginIndex index() {
        return new PluginIndex(Optional.of(file));
    }

    @BeforeEach
    void listOneJar() throws IOException {
        jar = Files.writeString(folder.resolve("mine.jar"), "first");
        file = folder.resolve("index.json");
        PluginJar read = index().read(jar);
        var provider = new Provider(STUDY, VERSION, read, () -> null);
        index().update(new Catalogue(List.of(provider), List.of(read), List.of()));
    }

    @Test
    void aListedJarIsKnownWithoutOpeningIt() {
        assertThat(index().read(jar).sha256()).isEqualTo(Hashes.of("first"));
        assertThat(index().contents(index().read(jar))).contains(new PluginIndex.Contents(VERSION, List.of(STUDY)));
    }

    @Test
    void aChangedJarOrAUsersIsNot() throws IOException {
        assertThat(index().contents(PluginJar.read(jar, false))).isEmpty();
        Files.writeString(jar, "other");
        assertThat(index().read(jar).sha256()).isEqualTo(Hashes.of("other"));
        assertThat(index().contents(index().read(jar))).isEmpty();
    }

    @Test
    void aDamagedIndexIsIgnored() throws IOException {
        String whole = Files.readString(file);
        for (String damaged : List.of("", "[]", "7", whole.substring(0, 40), whole.replace("mine", "mime"))) {
            Files.writeString(file, damaged);
            assertThat(index().contents(index().read(jar))).isEmpty();
        }
    }
}
