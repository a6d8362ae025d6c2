package dev.gltape.samples.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.gltape.formats.program.ProgramLayout;
import dev.gltape.formats.program.ProgramResource;
import dev.gltape.formats.program.ResourceKind;
import dev.gltape.formats.trace.TraceException;
import dev.gltape.formats.trace.TraceReader;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    @TempDir
    Path folder;

    @Test
    void windowsContextsAndThreadsReplayExactly() {
        Program.of(ManyWindows.class)
                .recordAll(folder.resolve("windows.gltape"))
                .replay()
                .assertExact(ManyWindows.FRAMES);
    }

    @Test
    void aGpuWithOpenGl46ReplaysExactlyAndItsLayoutsAreRecorded() throws IOException, TraceException {
        Recording recording = Program.of(ManyPrograms.class, 460)
                .withEnvironment("MESA_GL_VERSION_OVERRIDE", "4.6")
                .withEnvironment("MESA_GLSL_VERSION_OVERRIDE", "460")
                .recordAll(folder.resolve("programs.gltape"));

        recording.replay().assertExact(ManyPrograms.FRAMES);

        List<ProgramLayout> layouts = layouts(recording.trace());
        assertThat(layouts).hasSize(4).allMatch(ProgramLayout::linked);
        assertThat(layouts.get(0).resources())
                .extracting(ProgramResource::kind, ProgramResource::name)
                .contains(
                        tuple(ResourceKind.ATTRIBUTE, "corner"),
                        tuple(ResourceKind.OUTPUT, "colour"),
                        tuple(ResourceKind.UNIFORM, "weights[2]"),
                        tuple(ResourceKind.UNIFORM, "lamps[1].colours[1]"),
                        tuple(ResourceKind.UNIFORM_BLOCK, "Fog"),
                        tuple(ResourceKind.BLOCK_MEMBER, "fog"),
                        tuple(ResourceKind.STORAGE_BLOCK, "Glow"),
                        tuple(ResourceKind.SUBROUTINE, "square"),
                        tuple(ResourceKind.SUBROUTINE_UNIFORM, "curve"));
        assertThat(layouts.get(0).resources())
                .anyMatch(resource -> resource.name().equals("blue") && resource.number() == 20)
                .anyMatch(resource -> resource.name().equals("unlit") && resource.binding() == 2);
    }

    private static List<ProgramLayout> layouts(Path trace) throws TraceException {
        List<ProgramLayout> layouts = new ArrayList<>();
        try (TraceReader reader = TraceReader.open(trace)) {
            while (reader.next()) {
                if (!reader.isCall() && reader.event() instanceof ProgramLayout layout) {
                    layouts.add(layout);
                }
            }
        }
        return layouts;
    }
}
