package dev.gltape.formats.event;

import java.util.Set;

/** A context, as its driver described it when it first became current. */
public final class ContextInfo implements Event {
    private final int id;
    private final int shareGroup;
    private final String binding;
    private final String vendor;
    private final String renderer;
    private final String version;
    private final GlProfile profile;
    private final int major;
    private final int minor;
    private final int flags;
    private final Set<String> extensions;

    public ContextInfo(
            int id,
            int shareGroup,
            String binding,
            String vendor,
            String renderer,
            String version,
            GlProfile profile,
            int major,
            int minor,
            int flags,
            Set<String> extensions) {
        this.id = id;
        this.shareGroup = shareGroup;
        this.binding = binding;
        this.vendor = vendor;
        this.renderer = renderer;
        this.version = version;
        this.profile = profile;
        this.major = major;
        this.minor = minor;
        this.flags = flags;
        this.extensions = extensions;
    }

    /** From 1, in order of first use. */
    public int id() {
        return id;
    }

    /** The same for contexts that share objects. */
    public int shareGroup() {
        return shareGroup;
    }

    /** Such as "LWJGL 3.3.6". */
    public String binding() {
        return binding;
    }

    public String vendor() {
        return vendor;
    }

    public String renderer() {
        return renderer;
    }

    public String version() {
        return version;
    }

    public GlProfile profile() {
        return profile;
    }

    public int major() {
        return major;
    }

    public int minor() {
        return minor;
    }

    /** GL_CONTEXT_FLAGS, or 0. */
    public int flags() {
        return flags;
    }

    public Set<String> extensions() {
        return extensions;
    }

    public boolean isEs() {
        return profile == GlProfile.ES;
    }

    /** Whether this is desktop GL of that version or later. */
    public boolean isGl(int wantedMajor, int wantedMinor) {
        return !isEs() && isAtLeast(wantedMajor, wantedMinor);
    }

    /** Whether this is GL ES of that version or later. */
    public boolean isEs(int wantedMajor, int wantedMinor) {
        return isEs() && isAtLeast(wantedMajor, wantedMinor);
    }

    /** The name includes its {@code GL_}. */
    public boolean has(String extension) {
        return extensions.contains(extension);
    }

    private boolean isAtLeast(int wantedMajor, int wantedMinor) {
        return major > wantedMajor || (major == wantedMajor && minor >= wantedMinor);
    }
}
