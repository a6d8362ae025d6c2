package dev.gltape.samples.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.mapping.MappedWrite;
import dev.gltape.formats.trace.TraceReader;
import dev.gltape.formats.vertex.ClientArrayData;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Memory that GL reads behind a call's back, from the packaged agent through the packaged replay. */
@Execution(ExecutionMode.CONCURRENT)
class HiddenMemoryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(classes = {ClientArrayScenes.class, MappingScenes.class, ApiTour.class, EsScenes.class})
    void everySceneReplaysExactly(Class<?> scenes) {
        Recording recording = Program.of(scenes).recordAll(folder.resolve("scenes.gltape"));
        long drawn = recording.outcome().out().lines().count();

        assertThat(drawn).isGreaterThan(3);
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

    @Test
    void theTraceHoldsOnlyTheBytesThatDrawsReadAndEachOnce() throws Exception {
        Path trace = Program.of(SparseWrites.class)
                .record(folder.resolve("sparse.gltape"), "")
                .trace();

        long mapped = 0;
        List<Long> clientBlocks = new ArrayList<>();
        try (TraceReader reader = TraceReader.open(trace)) {
            while (reader.next()) {
                if (!reader.isCall() && reader.event() instanceof MappedWrite write) {
                    mapped += write.bytes().size();
                } else if (!reader.isCall() && reader.event() instanceof ClientArrayData data) {
                    clientBlocks.add(data.bytes().size());
                }
            }
        }

        assertThat(mapped).isEqualTo(SparseWrites.DRAWS * SparseWrites.DRAW_BYTES);
        assertThat(clientBlocks).containsExactly((long) SparseWrites.DRAW_BYTES);
    }
}
