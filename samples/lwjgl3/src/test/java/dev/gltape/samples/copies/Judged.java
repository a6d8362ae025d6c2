package dev.gltape.samples.copies;

import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.trace.TraceException;
import dev.gltape.formats.trace.TraceReader;
import dev.gltape.replayer.finding.Finding;
import dev.gltape.replayer.reference.Judgement;
import dev.gltape.replayer.reference.ReferenceEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A recorded copy, and what the reference engine makes of it. */
record Judged(CopyEvidence evidence, ContextInfo context, Judgement judgement) {
    static List<Judged> all(Path trace) throws TraceException {
        ReferenceEngine engine = new ReferenceEngine(Set.of());
        List<Judged> all = new ArrayList<>();
        try (TraceReader reader = TraceReader.open(trace)) {
            while (reader.next()) {
                if (!reader.isCall() && reader.event() instanceof CopyEvidence evidence) {
                    ContextInfo context = Objects.requireNonNull(reader.context());
                    all.add(new Judged(
                            evidence,
                            context,
                            engine.judge(evidence, context, reader.threadsLastCall(), reader.frame())));
                }
            }
        }
        return all;
    }

    /** Each finding as its verdict and rule, such as {@code undefined/source-outside}. */
    List<String> rules() {
        return judgement.findings().stream()
                .map(finding -> finding.verdict().label() + "/" + finding.rule())
                .toList();
    }

    String messages() {
        return judgement.findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
    }

    @Override
    public String toString() {
        return evidence.function() + Arrays.toString(evidence.call().args()) + " " + judgement.outcome() + " "
                + judgement.uncheckedReason() + messages();
    }
}
