package dev.gltape.replayer.trim;

import dev.gltape.formats.event.TraceMode;
import dev.gltape.formats.trace.TraceException;
import dev.gltape.formats.trace.TraceSummary;
import dev.gltape.replayer.cli.Progress;
import dev.gltape.replayer.mesa.NoGlException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Trims a trace as far as its dependencies allow, and has Mesa confirm the result where there is one. */
final class Trim {
    static final int ITEMS_PER_PROGRESS = 1 << 14;

    /** Opens a progress bar. */
    interface Stages {
        Progress begin(String title);
    }

    private final Path trace;
    private final Selection selection;
    private final Path output;
    private final Stages stages;
    private final List<String> notes = new ArrayList<>();
    private List<String> unmodelled = List.of();

    Trim(Path trace, Selection selection, Path output, Stages stages) {
        this.trace = trace;
        this.selection = selection;
        this.output = output;
        this.stages = stages;
    }

    /** @param timeout for one call of a replay; null to replay nothing */
    Trimmed run(TraceSummary summary, @Nullable Duration timeout) throws IOException, TraceException {
        try (Ledger ledger =
                new Ledger(Objects.requireNonNull(output.toAbsolutePath().getParent()))) {
            Analysis.Result analysis;
            try (Progress progress = stages.begin("Analysing")) {
                analysis = Analysis.run(trace, selection, ledger, progress);
            }
            unmodelled = analysis.unmodelled();
            if (analysis.chosenFrames() == 0
                    && (summary.ending().isWhole() || selection.last() <= summary.lastFrame())) {
                throw Selection.outside(selection.toString(), trace, summary);
            }
            ItemSet dependencies = Slicer.slice(ledger, Caution.DEPENDENCIES);
            Rendering original = timeout == null || summary.mode() == TraceMode.COPIES ? null : renderOriginal(timeout);
            return original == null || timeout == null
                    ? result(Caution.DEPENDENCIES, write(dependencies), null)
                    : confirm(ledger, dependencies, original, timeout);
        }
    }

    private @Nullable Rendering renderOriginal(Duration timeout) {
        try (Progress progress = stages.begin("Replaying")) {
            Rendering original = Rendering.of(trace, selection, timeout, progress);
            if (original.pictures() > 0) {
                return original;
            }
            notes.add("the pictures are not confirmed: "
                    + (original.crash().isEmpty()
                            ? "the replay gives none for these frames"
                            : "the replay of the whole trace crashes in " + original.crash()));
        } catch (NoGlException e) {
            notes.add("the pictures are not confirmed, so all that they may depend on is kept: " + e.getMessage());
        }
        return null;
    }

    private Trimmed confirm(Ledger ledger, ItemSet dependencies, Rendering original, Duration timeout)
            throws IOException, TraceException {
        for (Caution caution : Caution.values()) {
            ItemSet kept = caution == Caution.DEPENDENCIES ? dependencies : Slicer.slice(ledger, caution);
            // A horizon is a guess, and worth a replay only for a real gain.
            if (caution.horizon() > 0 && 2 * kept.size() > dependencies.size()) {
                continue;
            }
            Excerpt.Counts counts = write(kept);
            try (Progress progress = stages.begin("Confirming")) {
                if (Rendering.of(output, selection, timeout, progress).confirms(original)) {
                    if (caution.isFallBack()) {
                        notes.add("with only their dependencies the frames looked different, so more is kept");
                    }
                    return result(caution, counts, original.renderer());
                }
            }
            if (caution == Caution.EVERYTHING) {
                notes.add(
                        "the pictures are not confirmed, and every earlier call is kept: they differ from one replay to the next");
                return result(caution, counts, null);
            }
        }
        throw new AssertionError();
    }

    private Excerpt.Counts write(ItemSet kept) throws IOException, TraceException {
        try (Progress progress = stages.begin("Writing")) {
            return Excerpt.write(trace, selection, kept, output, progress);
        }
    }

    private Trimmed result(Caution caution, Excerpt.Counts counts, @Nullable String renderer) {
        return new Trimmed(selection, caution, counts, renderer, unmodelled, notes);
    }
}
