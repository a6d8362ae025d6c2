package dev.gltape.agent.copy;

import dev.gltape.agent.record.GameThread;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlCommands;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What one display list does, in as few steps as tell what its copies will meet. */
final class ListOutline {
    /** Beyond this many steps, only copies are noted, and up to twice as many. */
    static final int MOST_STEPS = 256;
    /** A list without copies matters only where another calls it, so less of it is kept. */
    private static final int MOST_STEPS_WITHOUT_COPIES = 8;

    static final ListStep UNKNOWN =
            new ListStep(ListStep.Effect.UNKNOWN, GlCommands.named("glNewList"), new long[2], Collections.emptyList());

    private final List<ListStep> steps = new ArrayList<>();
    private boolean copies;
    private boolean insideBegin;

    void add(ListStep.Effect effect, GlCommand command, long[] args, GameThread thread) {
        boolean isCopy = effect == ListStep.Effect.COPIES;
        ListStep.Effect last = steps.isEmpty() ? null : steps.get(steps.size() - 1).effect;
        if (effect == ListStep.Effect.END && last == ListStep.Effect.BEGIN) {
            steps.remove(steps.size() - 1);
            insideBegin = false;
            add(ListStep.Effect.DRAWS, command, args, thread);
            return;
        }
        insideBegin = effect == ListStep.Effect.BEGIN || (insideBegin && effect != ListStep.Effect.END);
        boolean addsNothing = (effect == ListStep.Effect.NONE && last != null && last != ListStep.Effect.COPIES)
                || (effect == ListStep.Effect.DRAWS && (last == effect || insideBegin))
                || (effect == ListStep.Effect.UNKNOWN && last == effect);
        if (addsNothing) {
            return;
        }
        if (steps.size() < (isCopy ? 2 * MOST_STEPS : MOST_STEPS)) {
            steps.add(new ListStep(effect, command, args, isCopy ? thread.stack() : Collections.emptyList()));
            copies |= isCopy;
        } else if (last != ListStep.Effect.UNKNOWN) {
            steps.add(UNKNOWN);
        }
    }

    boolean hasCopies() {
        return copies;
    }

    List<ListStep> finish() {
        boolean calls = steps.stream().anyMatch(step -> step.effect == ListStep.Effect.CALLS);
        return copies || calls || steps.size() <= MOST_STEPS_WITHOUT_COPIES
                ? new ArrayList<>(steps)
                : Collections.singletonList(UNKNOWN);
    }
}
