package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.results.Results;

class SparkIT {
    private static final Path SPARK = Lab.ROOT.resolve("platform/spark/target/spark");

    private final Path manifest = Lab.manifest(Lab.LOGISTIC
            + "methods: {simulation: {use: simulation, replicates: 1500}, mine: , bare: ,"
            + " written: {use: formula, triplet: abs(cij * cik / ni)}}\nobserve: [pair-correlation]");
    private final Path folder = manifest.getParent();
    private final Path out = folder.resolve("out");
    private final Map<String, String> environment = Map.of(
            "MOMENTS_SPARK",
            SPARK.toString(),
            "SPARK_HOME",
            folder.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "LC_ALL",
            "C",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_LOCAL_DIRS",
            folder.toString(),
            "JAVA_OPTS",
            "-Xmx700m -Dspark.executor.memory=600m -Dspark.driver.host=127.0.0.1 -Dspark.serializer=org.apache.spark.serializer.KryoSerializer");

    @BeforeEach
    void runOnThreads() {
        assumeTrue(Boolean.getBoolean("moments.spark"), "Spark is tested by mvn verify -Pspark");
        Jars.closure(folder.resolve("plugins/m.jar"), "mine", Jars.KIRKWOOD);
        Lab.write(folder.resolve("plugins/Bare.java"), Jars.closureSource("bare", Jars.POWER_TWO));
        Shell.moments("run", manifest, "--out", folder.resolve("threads")).expect(0);
    }

    private Shell.Running spark(String main, Object... arguments) {
        return Shell.start(
                folder,
                environment,
                Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java"),
                                        "-Xmx700m",
                                        "@" + SPARK.resolve("java-options"),
                                        "-Dlog4j2.configurationFile=classpath:org/apache/spark/log4j2-defaults.properties",
                                        "-Dspark.master.rest.enabled=false",
                                        "-cp",
                                        SPARK + "/*",
                                        "org.apache.spark.deploy." + main),
                                Arrays.stream(arguments))
                        .toArray());
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Test
    void localSparkGivesTheSameBytes() {
        Shell.run(folder, environment, Shell.MOMENTS, "run", manifest, "--spark", "local[2]", "--out", out)
                .expect(0);
        assertThat(Lab.tables(out)).isEqualTo(Lab.tables(folder.resolve("threads")));
    }

    @Test
    void soDoTheStagesOfAFit() {
        Path fit = Lab.write(folder.resolve("fit.yaml"), StudiesIT.FIT);
        Lab.write(folder.resolve("counts.csv"), StudiesIT.COUNTS);
        Shell.moments("run", fit, "--out", folder.resolve("fitted")).expect(0);
        Shell.run(folder, environment, Shell.MOMENTS, "run", fit, "--spark", "local[2]", "--out", out)
                .expect(0);
        assertThat(Lab.tables(out)).isEqualTo(Lab.tables(folder.resolve("fitted")));
    }

    @Test
    void soDoesSparkSubmit() throws IOException {
        // Spark's own class path lacks the module, as it does in a real installation.
        Path jars = sparkHome();
        Shell.run(
                        folder,
                        environment,
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-Xmx700m",
                        "@" + SPARK.resolve("java-options"),
                        "-Dlog4j2.configurationFile=classpath:org/apache/spark/log4j2-defaults.properties",
                        "-cp",
                        jars + "/*",
                        "org.apache.spark.deploy.SparkSubmit",
                        "--master",
                        "local[2]",
                        "--class",
                        "org.spatialmoments.cli.Main",
                        "--jars",
                        SPARK.resolve("moments-spark.jar"),
                        Lab.HOME.resolve("lib/moments-cli.jar"),
                        "run",
                        manifest,
                        "--spark",
                        "local[2]",
                        "--out",
                        out)
                .expect(0);
        assertThat(Lab.tables(out)).isEqualTo(Lab.tables(folder.resolve("threads")));
    }

    private Path sparkHome() throws IOException {
        Path jars = Files.createDirectories(folder.resolve("jars"));
        Lab.write(folder.resolve("RELEASE"), "");
        for (Path jar : Lab.files(SPARK, ".jar")) {
            if (!jar.getFileName().toString().startsWith("moments")) {
                Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
            }
        }
        return jars;
    }

    @Test
    void aStandaloneClusterThatLosesAWorkerGivesTheSameBytes() throws IOException {
        sparkHome();
        int port = freePort();
        String address = "spark://127.0.0.1:" + port;
        try (Shell.Running master = spark("master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", 0)) {
            Shell.await(() -> master.log().contains("ALIVE"), master::log);
            try (Shell.Running first = worker(address, "first");
                    Shell.Running second = worker(address, "second")) {
                Shell.await(
                        () -> first.log().contains("Successfully registered")
                                && second.log().contains("Successfully registered"),
                        () -> first.log() + second.log());
                try (Shell.Running run = Shell.start(
                        folder, environment, Shell.MOMENTS, "run", manifest, "--spark", address, "--out", out)) {
                    Shell.await(
                            () -> !run.process().isAlive()
                                    || Lab.files(folder.resolve("first"), "stderr").stream()
                                            .anyMatch(log -> Lab.text(log).contains("Finished task")),
                            run::log);
                    first.close();
                    assertThat(out.resolve("density.csv")).as(run.log()).doesNotExist();
                    assertThat(run.finish().expect(0).err()).contains("Lost executor");
                }
            }
        }
        assertThat(Lab.tables(out)).isEqualTo(Lab.tables(folder.resolve("threads")));
    }

    @Test
    void aRunWithoutAnExecutorSaysWhatItWaitsForAndThenReadsDataUnderAnAccentedPath() throws IOException {
        sparkHome();
        int port = freePort();
        String address = "spark://127.0.0.1:" + port;
        // The shell makes the accented name, so that the test doesn't depend on this process's locale.
        String script = """
here=$(printf 'donn\\303\\251es') && mkdir "$here" && printf 'x,y\\n0.1,0.2\\n0.5,0.5\\n' >"$here/$here.csv" && cp test.yaml "$here"
trap 'rm -r "$here"' EXIT
"$@" "$here/test.yaml" --set "start={points: $here.csv}" --set 'methods=[simulation]'
""";
        try (Shell.Running master = spark("master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", 0)) {
            Shell.await(() -> master.log().contains("ALIVE"), master::log);
            try (Shell.Running run = Shell.start(
                    folder,
                    environment,
                    "sh",
                    "-c",
                    script,
                    "sh",
                    Shell.MOMENTS,
                    "run",
                    "--spark",
                    address,
                    "--out",
                    out)) {
                Shell.await(() -> !run.process().isAlive() || run.log().contains("waiting for"), run::log);
                assertThat(run.log()).contains("waiting for " + address, "600m of memory");
                try (Shell.Running late = worker(address, "late")) {
                    run.finish().expect(0);
                    assertThat(late.log()).contains("Asked to launch executor");
                }
            }
        }
        assertThat(Lab.density(Results.open(out), "simulation", 0)).isEqualTo(2);
    }

    @Test
    void anUntestedMasterIsRefused() {
        assertThat(Shell.run(folder, environment, Shell.MOMENTS, "run", manifest, "--spark", "yarn")
                        .expect(2)
                        .err())
                .contains("spark://HOST:PORT", "yarn");
    }

    private Shell.Running worker(String address, String name) {
        return spark(
                "worker.Worker",
                "--host",
                "127.0.0.1",
                "--webui-port",
                0,
                "--cores",
                1,
                "--memory",
                "700m",
                "--work-dir",
                folder.resolve(name),
                address);
    }
}
