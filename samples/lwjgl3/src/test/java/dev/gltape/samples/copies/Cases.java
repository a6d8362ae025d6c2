package dev.gltape.samples.copies;

import dev.gltape.formats.trace.TraceException;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The judged copies of a program whose cases are methods. */
record Cases(Recording recording, List<Judged> copies) {
    static Cases record(Program program, Path trace, String options) throws TraceException {
        Recording recording = program.record(trace, options);
        return new Cases(recording, Judged.all(recording.trace()));
    }

    List<Judged> of(String method) {
        return copies.stream()
                .filter(copy -> copy.evidence().stack().stream().anyMatch(frame -> frame.contains("." + method + "(")))
                .toList();
    }

    /** The outcomes of a case's copies, in order. */
    String outcomes(String method) {
        return of(method).stream()
                .map(copy -> copy.judgement().outcome().name())
                .collect(Collectors.joining(" "));
    }

    String messages(String method) {
        return of(method).stream().map(Judged::messages).collect(Collectors.joining("\n"));
    }

    List<String> rules(String method) {
        return of(method).stream().flatMap(copy -> copy.rules().stream()).toList();
    }
}
