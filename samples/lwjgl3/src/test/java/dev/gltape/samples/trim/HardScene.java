package dev.gltape.samples.trim;

import dev.gltape.samples.lwjgl3.Window;
import dev.gltape.samples.trim.Scenes.Scene;
import java.util.function.Function;

/** Programs whose last frame depends on something far back. All of that happens before round {@link #QUIET}. */
enum HardScene {
    RENDERED_EARLY(window -> ImageScenes.renderedEarly()),
    STALE_TARGET_BOUND(window -> ImageScenes.staleTargetBound()),
    ATLAS_AND_MIPMAPS(window -> ImageScenes.atlasAndMipmaps()),
    SPLIT_SCREEN(window -> ImageScenes.splitScreen()),
    THROUGH_PIXEL_BUFFER(window -> ImageScenes.throughPixelBuffer()),
    REUSED_NAMES(window -> ImageScenes.reusedNames()),
    LOADER_THREAD(ImageScenes::loaderThread),
    PIECEMEAL_BUFFER(window -> BufferScenes.piecemeal()),
    MAPPED_RING(window -> BufferScenes.mappedRing()),
    COMPUTE(window -> BufferScenes.compute()),
    TRANSFORM_FEEDBACK(window -> BufferScenes.transformFeedback()),
    CLIENT_ARRAYS(window -> FixedScenes.clientArrays()),
    DISPLAY_LISTS(window -> FixedScenes.displayLists()),
    STACKS(window -> FixedScenes.stacks()),
    CONDITIONAL(window -> FixedScenes.conditional()),
    NEVER_CLEARED(window -> FixedScenes.neverCleared()),
    FEEDBACK_EFFECT(window -> ImageScenes.feedbackEffect()),
    ROTATED_BY_STEPS(window -> FixedScenes.rotatedBySteps());

    static final int QUIET = 8;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Window, Scene> maker;

    HardScene(Function<Window, Scene> maker) {
        this.maker = maker;
    }

    Scene make(Window window) {
        return maker.apply(window);
    }

    boolean dependsOnEveryFrame() {
        return this == NEVER_CLEARED || this == FEEDBACK_EFFECT || this == ROTATED_BY_STEPS;
    }
}
