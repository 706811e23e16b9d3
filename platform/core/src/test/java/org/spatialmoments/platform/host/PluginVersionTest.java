package org.spatialmoments.platform.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginVersionTest {
    private static PluginVersion version(String text) {
        return PluginVersion.parse(text).orElseThrow();
    }

    @Test
    void versionsRiseAsTheirAuthorsMeanThemTo() {
        List<PluginVersion> rising = Stream.of(
                        "0.9",
                        "1.0.0-dev3",
                        "1.0.0-alpha.2",
                        "1.0.0-alpha.10",
                        "1.0.0-beta",
                        "1.0.0-rc2",
                        "1.0.0.RC9",
                        "1.0rc10",
                        "1.0.0-SNAPSHOT",
                        "1.0.0",
                        "1.0.0.v20261221",
                        "1.0.0.1",
                        "1.0.0.2",
                        "1.0.0.10",
                        "1.0.0.202612211200",
                        "1.0.1",
                        "1.0.20261221120000",
                        "1.9",
                        "1.10")
                .map(PluginVersionTest::version)
                .toList();
        for (int i = 0; i < rising.size(); i++) {
            for (int j = 0; j < rising.size(); j++) {
                assertThat(Integer.signum(rising.get(i).compareTo(rising.get(j))))
                        .as("%s, %s", rising.get(i), rising.get(j))
                        .isEqualTo(Integer.signum(i - j));
            }
            assertThat(version(rising.get(i).toString())).isEqualTo(rising.get(i));
            assertThat(rising.get(i).toString()).matches(rising.get(i).spellings());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mine-1.0.0-rc-2.jar,1.0.0-rc-2",
        "mine-1.0.0.rc2.jar,1.0.0-rc2",
        "power-2-1.1.jar,1.1.0",
        "mine-3.jar,3.0.0",
        "mine-1.2-jar-with-dependencies.jar,1.2.0"
    })
    void aFilesNameGivesItsWholeVersion(String name, String expected) {
        assertThat(new PluginJar("v-9.9/" + name, new byte[0], "", false).versionInName())
                .contains(version(expected));
    }

    @Test
    void aJarWithoutItsDependenciesGivesWayToThePackedOne(@TempDir Path folder) throws IOException {
        for (String name : List.of("a-1.jar", "original-a-1.jar", "b-1.jar", "b-1-shaded.jar", "original-c.jar")) {
            Files.createFile(folder.resolve(name));
        }
        assertThat(PluginJar.filesIn(folder))
                .map(file -> file.getFileName().toString())
                .containsExactly("a-1.jar", "b-1-shaded.jar", "original-c.jar");
    }
}
