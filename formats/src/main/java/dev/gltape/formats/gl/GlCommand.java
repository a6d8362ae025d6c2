package dev.gltape.formats.gl;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** One row of the command table. There is one instance per command, so {@code ==} compares them. */
public final class GlCommand {
    /** No command has more parameters. */
    public static final int MAX_PARAMS = 18;

    private final int id;
    private final String name;
    private final String canonicalName;
    private final GlParam result;
    private final List<GlParam> params;
    private final Set<Trait> traits;
    private final String provider;

    GlCommand(
            int id,
            String name,
            String canonicalName,
            GlParam result,
            List<GlParam> params,
            Set<Trait> traits,
            String provider) {
        this.id = id;
        this.name = name;
        this.canonicalName = canonicalName;
        this.result = result;
        this.params = Collections.unmodifiableList(params);
        this.traits = traits;
        this.provider = provider;
    }

    /** An index below {@link GlCommands#count()}. It may change between releases, so files hold names. */
    public int id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** The name of the command that this one is an alias of, else its own: glBindBuffer for glBindBufferARB. */
    public String canonicalName() {
        return canonicalName;
    }

    public GlParam result() {
        return result;
    }

    public boolean hasResult() {
        return result.type() != GlType.VOID || result.isPointer();
    }

    public List<GlParam> params() {
        return params;
    }

    public GlParam param(int index) {
        return params.get(index);
    }

    /** The index of the parameter with that name in gl.xml, or -1. */
    public int indexOf(String paramName) {
        for (int i = 0; i < params.size(); i++) {
            if (params.get(i).name().equals(paramName)) {
                return i;
            }
        }
        return -1;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The first version or extension that offers it, such as GL_VERSION_1_1 or GL_EXT_copy_texture. */
    public String provider() {
        return provider;
    }

    @Override
    public String toString() {
        return name;
    }
}
