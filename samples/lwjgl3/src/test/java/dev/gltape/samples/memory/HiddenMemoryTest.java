package dev.gltape.samples.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Memory that GL reads behind a call's back, from the packaged agent through the packaged replay. */
class HiddenMemoryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(classes = {ClientArrayScenes.class, MappingScenes.class, ApiTour.class})
    void everySceneReplaysExactly(Class<?> scenes) {
        Recording recording = Program.of(scenes).recordAll(folder.resolve("scenes.gltape"));
        long drawn = recording.outcome().out().lines().count();

        assertThat(drawn).isGreaterThan(10);
        recording.replay().assertExact(drawn);
    }

    @Test
    void badArgumentsLookTheSameWithAndWithoutTheAgent() {
        Program program = Program.of(BadArguments.class);

        Recording recording = program.recordAll(folder.resolve("bad.gltape"));

        assertThat(recording.outcome().out())
                .isEqualTo(program.run().succeeded().out());
        recording.replay().assertExact(1);
    }
}
