package org.spatialmoments.platform.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.platform.work.Listener;

class ExchangeTest {
    @TempDir
    private Path folder;

    private Path staging() throws IOException {
        return Files.createDirectories(folder.resolve(".staging"));
    }

    private void fill() throws IOException {
        for (String name : List.of("a.csv", "b.csv", "stale.csv")) {
            Files.writeString(folder.resolve(name), "old");
        }
        for (String name : List.of("a.csv", "b.csv", "c.csv")) {
            Files.writeString(staging().resolve(name), "new");
        }
    }

    /** Three files are moved aside and three into place, and any of those moves may be refused. */
    @ParameterizedTest
    @CsvSource({"1,a.csv", "2,b.csv", "3,stale.csv", "4,a.csv", "5,b.csv", "6,c.csv"})
    void aFileThatCannotBeReplacedIsNamedAndLeavesAllAsItWas(int refused, String name) throws IOException {
        fill();
        var moves = new AtomicInteger();
        var exchange = new Exchange(folder, staging(), folder.resolve(".replaced"), (from, to) -> {
            if (moves.incrementAndGet() == refused) {
                throw new AccessDeniedException(from.toString());
            }
            Files.move(from, to);
        });
        assertThatThrownBy(() -> exchange.run(List.of("a.csv", "b.csv", "c.csv"), List.of("stale.csv")))
                .hasMessageStartingWith(folder.resolve(name) + " can't be replaced");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(".staging", "a.csv", "b.csv", "stale.csv");
        assertThat(Stream.of("a.csv", "b.csv", "stale.csv"))
                .allSatisfy(each -> assertThat(folder.resolve(each)).hasContent("old"));
    }

    @Test
    void theNextRunCompletesAnExchangeThatAKillCutShort() throws IOException {
        fill();
        Files.move(
                folder.resolve("a.csv"),
                Files.createDirectory(folder.resolve(".replaced")).resolve("a.csv"));
        Files.writeString(folder.resolve("contents.txt"), "Spatial Moments results, format 1\n");
        ResultsFolder.open(folder, List.of(), new Listener() {}).close();
        assertThat(Stream.of("a.csv", "b.csv", "c.csv"))
                .allSatisfy(each -> assertThat(folder.resolve(each)).hasContent("new"));
        assertThat(folder.resolve(".replaced")).doesNotExist();
    }
}
