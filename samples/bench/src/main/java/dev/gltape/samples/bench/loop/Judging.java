package dev.gltape.samples.bench.loop;

import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.replayer.reference.Judgement;
import dev.gltape.replayer.reference.Outcome;
import dev.gltape.replayer.reference.ReferenceEngine;
import dev.gltape.samples.bench.scene.LargeCopies;
import dev.gltape.samples.harness.Contents;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The reference engine on the evidence of {@link LargeCopies}, beside a plain copy and compare of as many bytes. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls load.
public class Judging {
    @Param("")
    public String trace;

    @Param
    public LargeCopies.Format format;

    private final ReferenceEngine engine = new ReferenceEngine(Set.of());
    private ContextInfo context;
    private CopyEvidence evidence;
    private byte[] source;
    private byte[] expected;
    private byte[] recorded;

    public Judging() {}

    @Setup
    public void load() {
        Contents contents = Contents.of(Path.of(trace));
        context = contents.events(ContextInfo.class).get(0);
        evidence = contents.events(CopyEvidence.class)
                .get(List.of(LargeCopies.Format.values()).indexOf(format));
        Judgement judgement = judge();
        if (judgement.outcome() != Outcome.MATCH) {
            throw new IllegalStateException("The copy must be checked whole, but is " + judgement.outcome());
        }
        source = new byte[format.imageBytes()];
        new Random(1).nextBytes(source);
        recorded = source.clone();
        expected = new byte[source.length];
    }

    @Benchmark
    public Judgement judge() {
        return engine.judge(evidence, context, 0, 0);
    }

    @Benchmark
    public boolean copyAndCompare() {
        System.arraycopy(source, 0, expected, 0, source.length);
        return Arrays.equals(expected, recorded);
    }
}
