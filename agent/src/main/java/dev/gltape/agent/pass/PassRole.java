package dev.gltape.agent.pass;

import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.Trait;
import java.util.regex.Pattern;

/** What a command means to the pass that is under way. */
enum PassRole {
    NONE,
    DRAW,
    /** Wipes or replaces what was drawn, so it starts a pass. */
    CLEAR,
    BLIT,
    BIND_FRAMEBUFFER,
    /** May change, discard or delete the images that the draw framebuffer has. */
    CHANGE_TARGET,
    /** May hand the picture to another context. */
    FLUSH,
    PUSH_GROUP,
    POP_GROUP;

    private static final Pattern OTHER_DRAWS =
            Pattern.compile("gl(Begin|CallLists?|Rect[dfis]v?|DrawPixels|CopyPixels|Bitmap|EvalMesh[12]|Accum)");
    private static final Pattern TARGET_CHANGES = Pattern.compile(
            "gl((Named)?Framebuffer(Texture|Renderbuffer|DrawBuffer).*|DrawBuffers?(ARB|EXT)?|(Invalidate|Discard).*Framebuffer.*"
                    + "|(Clear|Blit)NamedFramebuffer.*|DeleteFramebuffers(EXT|OES)?)");

    static PassRole of(GlCommand command) {
        String name = command.canonicalName();
        switch (name) {
            case "glArrayElement":
                // It stands inside glBegin, which is the draw.
                return NONE;
            case "glClear":
            case "glClearBufferiv":
            case "glClearBufferuiv":
            case "glClearBufferfv":
            case "glClearBufferfi":
                return CLEAR;
            case "glBlitFramebuffer":
                return BLIT;
            case "glBindFramebuffer":
            case "glBindFramebufferEXT":
            case "glBindFramebufferOES":
                return BIND_FRAMEBUFFER;
            case "glFlush":
            case "glFinish":
                return FLUSH;
            case "glPushDebugGroup":
            case "glPushGroupMarkerEXT":
                return PUSH_GROUP;
            case "glPopDebugGroup":
            case "glPopGroupMarkerEXT":
                return POP_GROUP;
            default:
                if (command.has(Trait.DRAW) || OTHER_DRAWS.matcher(name).matches()) {
                    return DRAW;
                }
                return TARGET_CHANGES.matcher(name).matches() ? CHANGE_TARGET : NONE;
        }
    }
}
