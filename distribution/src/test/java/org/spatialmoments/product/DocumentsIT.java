package org.spatialmoments.product;

import org.spatialmoments.platform.manifest.Experiment;
import java.io.File;
import java.nio.file.Files;
import java.io.IOException;
import org.spatialmoments.platform.manifest.JsonSchema;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.spatialmoments.platform.RunOptions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;

class DocumentsIT {
private static final Pattern BLOCK = Pattern.compile("```(\\w+)\\n(.*?)```", Pattern.DOTALL);
private static final Pattern FILE_NAME = Pattern.compile("(?:#|//) (\\S+\\.(?:yaml|java))\\n");

static Stream<Path> pages() { return Stream.concat(Stream.of(Lab.ROOT.resolve("README.md")), Lab.files(Lab.ROOT.resolve("docs"), ".md").stream()); }

static Stream<Path> experiments() { return Lab.files(Lab.HOME.resolve("experiments"), ".yaml").stream(); }

/** A block that begins with a file's name is saved under it, and each block of sh is run. */
@ParameterizedTest @MethodSource("pages")
void theDocumentedCommandsRunAndTheLinksLeadSomewhere(Path page) throws IOException {
Path folder = Lab.folder();
Files.createSymbolicLink(folder.resolve("experiments"), Lab.HOME.resolve("experiments"));
String path = Lab.HOME.resolve("bin") + File.pathSeparator + Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator + System.getenv("PATH");
for (Matcher block = BLOCK.matcher(Lab.text(page)); block.find(); ) {
Matcher name = FILE_NAME.matcher(block.group(2));
if (name.lookingAt()) {
Lab.write(folder.resolve(name.group(1)), block.group(2));
}
else if (block.group(1).equals("sh")) {
Shell.run(folder, Map.of("PATH", path, "MOMENTS_HOME", Lab.HOME.toString()), "sh", "-ec", block.group(2)).expect(0);
}
}
Lab.files(folder, ".yaml").forEach(manifest -> Shell.moments("check", manifest).expect(0));
assertThat(Pattern.compile("]\\(([^)#:]+)[)#]").matcher(Lab.text(page)).results().map(link -> page.resolveSibling(link.group(1)))).allMatch(Files::exists);
}

@Test void thePluginReferenceIsCurrent() {
assertThat(Lab.text(Lab.ROOT.resolve("docs/plugins.md"))).as("run: ./moments plugins --markdown > docs/plugins.md").isEqualTo(Shell.moments("plugins", "--markdown").expect(0).out());
}

@ParameterizedTest @MethodSource("experiments")
void everyExperimentIsValidAndTheQuickOnesRun(Path manifest) {
Experiment experiment = Lab.PLATFORM.read(manifest);
assertThat(validator().validate(Lab.text(manifest), InputFormat.YAML)).isEmpty();
if (experiment.jobs().stream().mapToDouble(job -> job.seconds() * job.replicates()).sum() < 2.5) {
assertThat(Lab.PLATFORM.run(experiment, RunOptions.into(Lab.folder())).rows("summary")).isNotEmpty().noneMatch(row -> row.text("status").equals("failed"));
}
}

@Test void theSchemaRejectsWhatTheProgramWould() {
for (String methods : List.of("{m: power3}", "{m: {use: power-2, alpah: 1}}", "{m: {use: simulation, replicates: 2.5}}", "{m: {use: power-1, beta: 0}}")) {
assertThat(validator().validate(Lab.LOGISTIC + "methods: " + methods, InputFormat.YAML)).as(methods).isNotEmpty();
}
}

private static com.networknt.schema.Schema validator() { return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(JsonSchema.of(Lab.PLATFORM.plugins())); }
}
