package dev.gltape.formats.copy;

import dev.gltape.formats.gl.GlCommand;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The form of one copy command: what it does, and how it names its texture. */
public final class CopyFunction {
    /** What a copy does. */
    public enum Kind {
        /** glCopyTexImage, which defines an image. */
        TEX_IMAGE,
        /** glCopyTexSubImage, which writes into one. */
        TEX_SUB_IMAGE,
        BLIT,
        /** glCopyImageSubData. */
        IMAGE_DATA
    }

    /** How a copy names its objects. */
    public enum Access {
        /** By what is bound. */
        BOUND,
        /** By texture unit and target, as in glCopyMultiTexImage1DEXT. */
        UNIT,
        /** By name and target, as in glCopyTextureImage1DEXT. */
        NAME_AND_TARGET,
        /** By name alone, as in glCopyTextureSubImage1D and glBlitNamedFramebuffer. */
        NAME
    }

    private static final Pattern TEXTURE_COPY =
            Pattern.compile("glCopy(Tex|Texture|MultiTex)(Sub)?Image([123])D(EXT|OES|NV)?");
    private static final Pattern BLIT = Pattern.compile("glBlit(Named)?Framebuffer(EXT|NV|ANGLE)?");
    private static final Pattern IMAGE_COPY = Pattern.compile("glCopyImageSubData(EXT|OES|NV)?");

    private final GlCommand command;
    private final Kind kind;
    private final Access access;
    private final int dimensions;

    private CopyFunction(GlCommand command, Kind kind, Access access, int dimensions) {
        this.command = command;
        this.kind = kind;
        this.access = access;
        this.dimensions = dimensions;
    }

    /** Null if the command is no copy. */
    public static @Nullable CopyFunction of(GlCommand command) {
        String name = command.name();
        if (!name.startsWith("glCopy") && !name.startsWith("glBlit")) {
            return null;
        }
        Matcher copy = TEXTURE_COPY.matcher(name);
        if (copy.matches()) {
            Access byName = copy.group(4) == null ? Access.NAME : Access.NAME_AND_TARGET;
            Access access = "Tex".equals(copy.group(1))
                    ? Access.BOUND
                    : "MultiTex".equals(copy.group(1)) ? Access.UNIT : byName;
            return new CopyFunction(
                    command,
                    copy.group(2) == null ? Kind.TEX_IMAGE : Kind.TEX_SUB_IMAGE,
                    access,
                    Integer.parseInt(copy.group(3)));
        }
        Matcher blit = BLIT.matcher(name);
        if (blit.matches()) {
            return new CopyFunction(command, Kind.BLIT, blit.group(1) == null ? Access.BOUND : Access.NAME, 2);
        }
        return IMAGE_COPY.matcher(name).matches()
                ? new CopyFunction(command, Kind.IMAGE_DATA, Access.NAME_AND_TARGET, 3)
                : null;
    }

    public GlCommand command() {
        return command;
    }

    public Kind kind() {
        return kind;
    }

    public Access access() {
        return access;
    }

    public int dimensions() {
        return dimensions;
    }

    /** Whether it is a form of glCopyTexImage or glCopyTexSubImage. */
    public boolean isTextureCopy() {
        return kind == Kind.TEX_IMAGE || kind == Kind.TEX_SUB_IMAGE;
    }
}
