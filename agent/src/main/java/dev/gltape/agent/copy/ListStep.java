package dev.gltape.agent.copy;

import dev.gltape.formats.copy.CopyCall;
import dev.gltape.formats.copy.CopyFunction;
import dev.gltape.formats.copy.Prelude;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.Trait;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** One compiled command, or a run of like ones, as far as it matters to a copy in the same display list. */
final class ListStep {
    /** What a command can do to a copy's evidence. */
    enum Effect {
        NONE,
        DRAWS,
        BEGIN,
        END,
        /** It sets state that {@link Prelude} can follow. */
        KNOWN_STATE,
        /** It sets state that bears on later copies, in a way that is not followed. */
        UNKNOWN_STATE,
        /** It may do anything, to textures too. */
        UNKNOWN,
        CALLS,
        COPIES
    }

    private static final Pattern HARMLESS = Pattern.compile(
            "gl(Color[34]|ColorMask|ColorMaterial|SecondaryColor|Vertex|Normal|TexCoord|MultiTexCoord|EdgeFlag|Fog|Light|Material|Shade|"
                    + "Enable|Disable|ClearColor|ClearDepth|ClearStencil|Matrix|Load|Mult(Transpose)?Matrix|Push|PopMatrix|Translate|Rotate|Scale|"
                    + "Ortho|Frustum|Viewport|Scissor|TexParameter|TexEnv|TexGen|Blend|Depth|Stencil|Alpha|Cull|FrontFace|Polygon|Line|Point|"
                    + "RasterPos|WindowPos|PixelZoom|PixelStore|Uniform|UseProgram|DrawBuffer|Hint|Flush|Finish|GenTextures|GenLists|Client|BindBuffer).*");
    private static final Pattern DRAWING =
            Pattern.compile("gl(Clear$|ClearBuffer[ifu]|Rect|Bitmap|DrawPixels|CopyPixels|Accum|Eval).*");
    private static final Pattern FOLLOWED =
            Pattern.compile("gl(BindTexture|ActiveTexture|PixelTransfer[fi]|ReadBuffer)");
    private static final Pattern NOT_FOLLOWED = Pattern.compile("gl(PopAttrib|PixelMap.*|ListBase)");

    final Effect effect;
    final GlCommand command;
    final long[] args;
    /** Where a copy was compiled. */
    final List<String> stack;

    ListStep(Effect effect, GlCommand command, long[] args, List<String> stack) {
        this.effect = effect;
        this.command = command;
        this.args = Arrays.copyOf(args, command.params().size());
        this.stack = stack;
    }

    static Effect effectOf(GlCommand command) {
        String name = command.canonicalName();
        CopyFunction copy = CopyFunction.of(command);
        if (copy != null) {
            return isSurelyCompiled(copy) ? Effect.COPIES : Effect.UNKNOWN;
        }
        switch (name) {
            case "glBegin":
                return Effect.BEGIN;
            case "glEnd":
                return Effect.END;
            case "glCallList":
                return Effect.CALLS;
            default:
                break;
        }
        if (command.has(Trait.DRAW) || DRAWING.matcher(name).matches()) {
            return Effect.DRAWS;
        }
        if (command.has(Trait.QUERY) || HARMLESS.matcher(name).matches()) {
            return Effect.NONE;
        }
        return FOLLOWED.matcher(name).matches()
                ? Effect.KNOWN_STATE
                : NOT_FOLLOWED.matcher(name).matches() ? Effect.UNKNOWN_STATE : Effect.UNKNOWN;
    }

    /** Drivers disagree on the other copies: some compile them, some run them at once. */
    static boolean isSurelyCompiled(CopyFunction copy) {
        return copy.isTextureCopy() && copy.access() != CopyFunction.Access.NAME;
    }

    /** For a step of {@link Effect#KNOWN_STATE}. */
    void applyTo(Prelude prelude, int activeUnit) {
        int first = (int) args[0];
        switch (command.canonicalName()) {
            case "glBindTexture":
                prelude.bindTexture(activeUnit, first, (int) args[1]);
                break;
            case "glActiveTexture":
                prelude.activeTexture(first);
                break;
            case "glPixelTransferf":
                prelude.pixelTransfer(first, Float.intBitsToFloat((int) args[1]));
                break;
            case "glPixelTransferi":
                prelude.pixelTransfer(first, (float) (int) args[1]);
                break;
            default:
                prelude.readBuffer(first);
                break;
        }
    }

    /** For a step of {@link Effect#COPIES}. */
    CopyCall copy() {
        return new CopyCall(Objects.requireNonNull(CopyFunction.of(command)), args);
    }
}
