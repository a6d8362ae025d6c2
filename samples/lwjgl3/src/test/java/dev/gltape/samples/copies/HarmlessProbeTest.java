package dev.gltape.samples.copies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.trace.TraceException;
import dev.gltape.samples.harness.Program;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarmlessProbeTest {
    @TempDir
    Path folder;

    private List<String> outcomesWithUnchangedOutput(Class<?> main) throws TraceException {
        Cases cases = Cases.record(Program.of(main), folder.resolve("probe.gltape"), "copies=all,mode=copies");
        assertThat(cases.recording().outcome().out())
                .isNotEmpty()
                .isEqualTo(Program.of(main).run().succeeded().out());
        return cases.copies().stream()
                .map(copy -> copy.judgement().outcome().name())
                .toList();
    }

    @Test
    void leavesStateErrorsNamesAndDebugOutputAlone() throws TraceException {
        assertThat(outcomesWithUnchangedOutput(AwkwardState.class))
                .containsExactly("MATCH", "MATCH", "MATCH", "MATCH", "INVALID_CALL", "MATCH");
    }

    @Test
    void readsTexturesOnOpenGlEs() throws TraceException {
        List<String> outcomes = outcomesWithUnchangedOutput(EsCopies.class);
        assertThat(outcomes).hasSize(15).endsWith("DRIVER_FAULT");
        assertThat(outcomes.subList(0, 14)).containsOnly("MATCH");
    }
}
