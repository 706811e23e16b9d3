package org.spatialmoments.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spatialmoments.platform.results.Results;

/** Opens a report with a script of the tests' resources added, which passes its findings to finish(). */
enum Browser {
    CHROMIUM("chromium", "chromium-browser", "google-chrome"),
    FIREFOX("firefox-esr", "firefox");

    private static final String FINISH =
            "const finish = (text) => (window.dump ?? console.log)('FOUND<' + encodeURIComponent(text) + '>\\n');";
    private static final Pattern FOUND = Pattern.compile("FOUND<([^>]*)>");

    private final String[] names;

    Browser(String... names) {
        this.names = names;
    }

    /** Skips the test if there is no such program. */
    static String program(String... names) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            System.err.println("Skipping a test of the report: there is no " + names[0] + " on the PATH.");
        }
        assumeTrue(found.isPresent(), "there is no " + names[0] + " on the PATH");
        return found.get().toString();
    }

    String probe(Results results, String script, int width) {
        Path folder = Lab.folder();
        String probe =
                Lab.text(Lab.ROOT.resolve("distribution/src/test/resources").resolve(script));
        Path page = Lab.write(
                folder.resolve("page.html"), Lab.text(results.report()) + "<script>" + FINISH + probe + "</script>");
        var command = new ArrayList<>(List.of(program(names), "--headless"));
        command.addAll(this == CHROMIUM ? chromium(folder, width) : firefox(folder));
        command.add(page.toUri().toString());
        Map<String, String> environment =
                Map.of("HOME", folder.toString(), "MOZ_HEADLESS_WIDTH", String.valueOf(width));
        try (Shell.Running browser = Shell.start(folder, environment, command.toArray())) {
            Shell.await(() -> FOUND.matcher(browser.log()).find(), browser::log);
            Matcher found = FOUND.matcher(browser.log());
            return found.find() ? URLDecoder.decode(found.group(1), UTF_8) : "";
        }
    }

    private static List<String> chromium(Path folder, int width) {
        var options = new ArrayList<>(List.of(
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=" + width + ",1000"));
        if (System.getProperty("user.name").equals("root")) {
            options.add("--no-sandbox");
        }
        return options;
    }

    private static List<String> firefox(Path folder) {
        Path settings = Lab.write(folder.resolve("profile/user.js"), """
                user_pref("browser.dom.window.dump.enabled", true);
                user_pref("network.dns.disabled", true);
                user_pref("datareporting.policy.dataSubmissionEnabled", false);
                """);
        return List.of(
                "--offline", "--no-remote", "--profile", settings.getParent().toString());
    }
}
