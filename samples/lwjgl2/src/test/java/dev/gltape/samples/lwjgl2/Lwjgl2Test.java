package dev.gltape.samples.lwjgl2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.event.ContextInfo;
import dev.gltape.samples.harness.Contents;
import dev.gltape.samples.harness.KeyPress;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.harness.TestCard;
import dev.gltape.samples.lwjgl2.CardProgram.Scenario;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Execution(ExecutionMode.CONCURRENT)
class Lwjgl2Test {
    private static final int FRAMES = 3;

    @TempDir
    Path folder;

    @Test
    void recordsEachFormOfACallOnceOnADisplay() {
        Recording recording = record(Scenario.CALL_FORMS);
        Contents contents = recording.contents();

        assertThat(contents.bindings()).containsExactly("LWJGL 2.9.3");
        assertThat(contents.serials("gl(TexCoord1|VertexAttrib1|LineWidth|GetFloatv|BufferSubData|TexImage1D).*"))
                .containsExactly(
                        "glTexCoord1f 1",
                        "glVertexAttrib1fARB 2",
                        "glLineWidth 3",
                        "glGetFloatv 3",
                        "glBufferSubData 4",
                        "glTexImage1D 5");
        TestCard.assertReplayed(recording, FRAMES);
    }

    @Test
    void replaysAPbuffer() {
        TestCard.assertReplayed(record(Scenario.PBUFFER), FRAMES);
    }

    @ParameterizedTest
    @EnumSource(names = {"SHARED_DRAWABLE", "SHARED_PBUFFER"})
    void replaysWhatALoaderThreadShares(Scenario scenario) {
        Recording recording = record(scenario);

        List<ContextInfo> contexts = recording.contents().events(ContextInfo.class);
        assertThat(contexts)
                .hasSize(2)
                .extracting(ContextInfo::shareGroup)
                .containsOnly(contexts.get(0).shareGroup());
        TestCard.assertReplayed(recording, FRAMES);
    }

    @Test
    void followsANewDisplayMode() {
        Recording recording = record(Scenario.RESIZES);

        assertThat(recording.contents().pictureSizes()).startsWith("64x64").endsWith("96x80", "96x80", "96x80");
        TestCard.assertReplayed(recording, 2 * FRAMES);
    }

    @Test
    void marksAFrameOnTheKey() {
        KeyPress.assertMarksAFrame(Program.of(CardProgram.class, KeyPress.FRAMES_AFTER, Scenario.KEY), trace());
    }

    private Recording record(Scenario scenario) {
        return Program.of(CardProgram.class, FRAMES, scenario).recordAll(trace());
    }

    private Path trace() {
        return folder.resolve("card.gltape");
    }
}
