package dev.gltape.samples.loaders;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Contents;
import dev.gltape.samples.harness.Libraries;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Project;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.harness.TestCard;
import dev.gltape.samples.lwjgl3.CardProgram;
import dev.gltape.samples.lwjgl3.Window;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However the binding is loaded, the trace holds the same calls as from a plain class path. */
@Execution(ExecutionMode.CONCURRENT)
class ClassLoadersTest {
    private static final int FRAMES = 3;
    private static final String CARD = CardProgram.class.getName();

    @TempDir
    static Path shared;

    private static Path gameJar;
    private static List<Path> lwjgl;
    private static List<String> plainCalls;

    @TempDir
    Path folder;

    @BeforeAll
    static void recordOnAPlainClassPath() throws IOException {
        gameJar = jar("game.jar", "", CardProgram.class, Window.class, Window.Options.class);
        lwjgl = Program.of(CardProgram.class).classPath().stream()
                .filter(entry -> entry.getFileName().toString().matches("lwjgl(-glfw|-opengl)?-3.*(?<!arm64)\\.jar"))
                .toList();
        plainCalls = Program.of(CardProgram.class, FRAMES)
                .recordAll(shared.resolve("plain.gltape"))
                .contents()
                .callNames();
        assertThat(plainCalls).filteredOn("glClear"::equals).hasSize(2 * FRAMES);
    }

    @ParameterizedTest
    @EnumSource(names = "TWICE", mode = EnumSource.Mode.EXCLUDE)
    void recordsUnderALauncher(Launcher.Style style) throws IOException {
        assertRecordsTheSameCalls(launched(style));
    }

    @Test
    void recordsABindingThatIsLoadedTwice() throws IOException {
        Recording recording = launched(Launcher.Style.TWICE).recordAll(trace());

        assertThat(recording.contents().callNames())
                .filteredOn("glClear"::equals)
                .hasSize(4 * FRAMES);
        TestCard.assertReplayed(recording, 2 * FRAMES);
    }

    @Test
    void recordsABindingOnTheModulePath() {
        assertRecordsTheSameCalls(Program.on(List.of(gameJar), CARD, FRAMES)
                .withJvmOptions("--module-path=" + join(lwjgl), "--add-modules=ALL-MODULE-PATH"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void worksBesideAnotherAgent(boolean ourAgentFirst) throws IOException {
        String manifest = "Premain-Class: " + CountingAgent.class.getName() + "\nCan-Retransform-Classes: true\n";
        String other = "-javaagent:" + jar("other-" + ourAgentFirst + ".jar", manifest);
        String options = "snapshots=all,copies=all";
        Program program = Program.of(CardProgram.class, FRAMES);
        Program both = ourAgentFirst
                ? program.withAgent(trace(), options).withJvmOptions(other)
                : program.withJvmOptions(other).withAgent(trace(), options);

        assertThat(both.run().succeeded().out()).isEqualToIgnoringNewLines("clears " + 2 * FRAMES);
        assertHoldsTheSameCalls();
    }

    @Test
    void leavesAGameItsOwnByteBuddyAsmKryoAndZstd() {
        Recording recording =
                Program.of(GameWithRivals.class, FRAMES).with(Libraries.RIVALS).recordAll(trace());

        assertThat(recording.outcome().out().lines())
                .containsExactly(
                        "Generated", "byte-buddy-1.12.23.jar", "asm-9.6.jar", "kryo-4.0.3.jar", "zstd-jni-1.4.9-5.jar");
        assertHoldsTheSameCalls();
    }

    private void assertRecordsTheSameCalls(Program program) {
        program.recordAll(trace());
        assertHoldsTheSameCalls();
    }

    private void assertHoldsTheSameCalls() {
        Contents contents = Contents.of(trace());
        assertThat(contents.callNames()).isEqualTo(plainCalls);
        TestCard.assertRecorded(contents, FRAMES);
    }

    private Program launched(Launcher.Style style) throws IOException {
        Path launcher = jar("launcher-" + style + ".jar", "", Launcher.class.getNestMembers());
        List<Path> game = Stream.concat(Stream.of(gameJar), lwjgl.stream()).toList();
        return Program.on(List.of(launcher), Launcher.class.getName(), style, join(game), CARD, FRAMES)
                .withJvmOptions("-Dagents=" + Project.agentJar(), "--add-modules=jdk.unsupported");
    }

    private Path trace() {
        return folder.resolve("card.gltape");
    }

    private static String join(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
    }

    private static Path jar(String name, String attributes, Class<?>... classes) throws IOException {
        Path jar = shared.resolve(name);
        byte[] manifest = ("Manifest-Version: 1.0\n" + attributes).getBytes(StandardCharsets.UTF_8);
        try (JarOutputStream out =
                new JarOutputStream(Files.newOutputStream(jar), new Manifest(new ByteArrayInputStream(manifest)))) {
            for (Class<?> type : classes) {
                String file = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(file));
                try (InputStream bytes = type.getResourceAsStream("/" + file)) {
                    bytes.transferTo(out);
                }
            }
        }
        return jar;
    }
}
