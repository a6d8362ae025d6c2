package dev.gltape.formats.driver;

import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.event.GlProfile;
import dev.gltape.formats.event.PixelFormat;
import dev.gltape.formats.gl.GlCommands;
import dev.gltape.formats.memory.Bytes;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the current context what it is, with no query that could fail. */
public final class ContextQueries {
    private static final int VENDOR = 0x1F00;
    private static final int RENDERER = 0x1F01;
    private static final int VERSION = 0x1F02;
    private static final int EXTENSIONS = 0x1F03;
    private static final int NUM_EXTENSIONS = 0x821D;
    private static final int CONTEXT_FLAGS = 0x821E;
    private static final int PROFILE_MASK = 0x9126;
    private static final int CORE_PROFILE_BIT = 1;
    private static final int FORWARD_COMPATIBLE_BIT = 1;
    private static final int DOUBLEBUFFER = 0x0C32;
    private static final int SAMPLES = 0x80A9;
    /** The first of RED_, GREEN_, BLUE_, ALPHA_, DEPTH_ and STENCIL_BITS. */
    private static final int RED_BITS = 0x0D52;
    /** The first of the same six as FRAMEBUFFER_ATTACHMENT_*_SIZE. */
    private static final int ATTACHMENT_RED_SIZE = 0x8212;

    private static final int ATTACHMENT_OBJECT_TYPE = 0x8CD0;
    private static final int ATTACHMENT_ENCODING = 0x8210;
    private static final int SRGB = 0x8C40;
    private static final int FRONT_LEFT = 0x0400;
    private static final int BACK_LEFT = 0x0402;
    private static final int BACK = 0x0405;
    private static final int DEPTH = 0x1801;
    private static final int STENCIL = 0x1802;
    private static final int FRAMEBUFFER = 0x8D40;
    private static final int DRAW_FRAMEBUFFER = 0x8CA9;
    private static final int DRAW_FRAMEBUFFER_BINDING = 0x8CA6;
    private static final int FRAMEBUFFER_UNDEFINED = 0x8219;

    private ContextQueries() {}

    public static ContextInfo describe(GlDispatch dispatch, int id, int shareGroup, String binding) {
        String version = text(dispatch, "glGetString", VERSION);
        Matcher number = Pattern.compile("(\\d+)\\.(\\d+)").matcher(version);
        boolean numbered = number.find();
        int major = numbered ? Integer.parseInt(number.group(1)) : 1;
        int minor = numbered ? Integer.parseInt(number.group(2)) : 0;
        GlProfile profile = version.startsWith("OpenGL ES") ? GlProfile.ES : GlProfile.COMPATIBILITY;
        Gl gl = new Gl(
                dispatch,
                new ContextInfo(
                        id, shareGroup, binding, "", "", version, profile, major, minor, 0, Collections.emptySet()));
        Set<String> extensions = new LinkedHashSet<>();
        if (major >= 3) {
            for (int i = 0, count = gl.getInteger(NUM_EXTENSIONS); i < count; i++) {
                extensions.add(text(dispatch, "glGetStringi", EXTENSIONS, i));
            }
        } else {
            Collections.addAll(
                    extensions, text(dispatch, "glGetString", EXTENSIONS).split(" ", -1));
            extensions.remove("");
        }
        ContextInfo early = gl.info();
        int flags = early.isGl(3, 0) || early.isEs(3, 2) ? gl.getInteger(CONTEXT_FLAGS) : 0;
        boolean core = early.isGl(3, 2)
                ? (gl.getInteger(PROFILE_MASK) & CORE_PROFILE_BIT) != 0
                : early.isGl(3, 1) && !extensions.contains("GL_ARB_compatibility");
        if (core || (!early.isEs() && (flags & FORWARD_COMPATIBLE_BIT) != 0)) {
            profile = GlProfile.CORE;
        }
        return new ContextInfo(
                id,
                shareGroup,
                binding,
                text(dispatch, "glGetString", VENDOR),
                text(dispatch, "glGetString", RENDERER),
                version,
                profile,
                major,
                minor,
                flags,
                extensions);
    }

    /** The bits of framebuffer 0; all zero where the context has no surface. */
    public static PixelFormat pixelFormat(Gl gl) {
        ContextInfo info = gl.info();
        boolean split = info.isGl(3, 0)
                || info.isEs(3, 0)
                || info.has("GL_ARB_framebuffer_object")
                || info.has("GL_EXT_framebuffer_blit");
        boolean hasObjects = split || info.isEs(2, 0) || info.has("GL_EXT_framebuffer_object");
        int target = split ? DRAW_FRAMEBUFFER : FRAMEBUFFER;
        int bound = hasObjects ? gl.getInteger(DRAW_FRAMEBUFFER_BINDING) : 0;
        if (bound != 0) {
            gl.call("glBindFramebuffer", target, 0);
        }
        boolean surfaceless = hasObjects && gl.call("glCheckFramebufferStatus", target) == FRAMEBUFFER_UNDEFINED;
        PixelFormat format = surfaceless ? new PixelFormat(0, 0, 0, 0, 0, 0, 0, false, false) : boundFormat(gl);
        if (bound != 0) {
            gl.call("glBindFramebuffer", target, bound);
        }
        return format;
    }

    private static PixelFormat boundFormat(Gl gl) {
        ContextInfo info = gl.info();
        boolean doubleBuffered = info.isEs() || gl.getInteger(DOUBLEBUFFER) != 0;
        int colour = info.isEs() ? BACK : doubleBuffered ? BACK_LEFT : FRONT_LEFT;
        int[] attachments = {colour, colour, colour, colour, DEPTH, STENCIL};
        int[] bits = new int[attachments.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = info.profile() == GlProfile.CORE
                    ? attachment(gl, attachments[i], ATTACHMENT_RED_SIZE + i)
                    : gl.getInteger(RED_BITS + i);
        }
        boolean srgb = (info.isGl(3, 0) || info.isEs(3, 0)) && attachment(gl, colour, ATTACHMENT_ENCODING) == SRGB;
        int samples = info.isEs() || info.isGl(1, 3) ? gl.getInteger(SAMPLES) : 0;
        return new PixelFormat(bits[0], bits[1], bits[2], bits[3], bits[4], bits[5], samples, doubleBuffered, srgb);
    }

    private static int attachment(Gl gl, int attachment, int name) {
        String query = "glGetFramebufferAttachmentParameteriv";
        boolean present = gl.queryInt(query, DRAW_FRAMEBUFFER, attachment, ATTACHMENT_OBJECT_TYPE) != 0;
        return present ? gl.queryInt(query, DRAW_FRAMEBUFFER, attachment, name) : 0;
    }

    private static String text(GlDispatch dispatch, String command, long... args) {
        long address = dispatch.call(GlCommands.named(command), args);
        return address == 0
                ? ""
                : new Bytes().set(null, address, Integer.MAX_VALUE).toText();
    }
}
