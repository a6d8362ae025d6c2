package dev.gltape.samples.jogl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.event.ContextInfo;
import dev.gltape.samples.harness.Contents;
import dev.gltape.samples.harness.KeyPress;
import dev.gltape.samples.harness.Libraries;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.harness.TestCard;
import dev.gltape.samples.jogl.CardProgram.Host;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Execution(ExecutionMode.CONCURRENT)
class JoglTest {
    private static final int FRAMES = 3;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"NEWT, GL2", "NEWT, GLES2", "CANVAS, GL3", "PANEL, GL2", "FRAMEBUFFER_OBJECT, GL3", "PBUFFER, GL2"})
    void replaysJogl26(Host host, String profile) {
        assertReplayed(Program.of(CardProgram.class, FRAMES, host, profile), "JOGL 2.6", profile);
    }

    @ParameterizedTest
    @CsvSource({"NEWT, GL2", "PANEL, GL2"})
    void replaysJogl23(Host host, String profile) {
        Program program = Program.of(CardProgram.class, FRAMES, host, profile)
                .with(Libraries.JOGL_2_3_2)
                .withJvmOptions(
                        "--add-exports=java.desktop/sun.awt=ALL-UNNAMED",
                        "--add-exports=java.desktop/sun.java2d=ALL-UNNAMED");

        assertReplayed(program, "JOGL 2.3", profile);
    }

    @Test
    void followsAResize() {
        Recording recording = Program.of(CardProgram.class, FRAMES, Host.NEWT, "GL2", "resize")
                .recordAll(trace());

        assertThat(recording.contents().pictureSizes()).startsWith("64x64").endsWith("96x80");
        TestCard.assertReplayed(recording, 2 * FRAMES);
    }

    @ParameterizedTest
    @EnumSource(names = {"NEWT", "CANVAS"})
    void marksAFrameOnTheKey(Host host) {
        KeyPress.assertMarksAFrame(Program.of(CardProgram.class, KeyPress.FRAMES_AFTER, host, "GL2", "key"), trace());
    }

    private void assertReplayed(Program program, String binding, String profile) {
        Recording recording = program.recordAll(trace());
        Contents contents = recording.contents();

        assertThat(contents.events(ContextInfo.class))
                .anyMatch(context -> context.binding().startsWith(binding) && context.isEs() == profile.contains("ES"));
        assertThat(contents.serials("glLineWidth|glGetFloatv|glVertexAttrib1fv|glBufferSubData"))
                .containsOnlyOnce("glLineWidth 1", "glVertexAttrib1fv 2", "glBufferSubData 7")
                .containsSequence(
                        "glLineWidth 1",
                        "glGetFloatv 1",
                        "glGetFloatv 1",
                        "glVertexAttrib1fv 2",
                        "glVertexAttrib1fv 3",
                        "glVertexAttrib1fv 4",
                        "glVertexAttrib1fv 5",
                        "glBufferSubData 6",
                        "glBufferSubData 7");
        TestCard.assertReplayed(recording, FRAMES);
    }

    private Path trace() {
        return folder.resolve("card.gltape");
    }
}
