package dev.gltape.replayer.trim;

/** An object from its creation on. A name that is deleted and used again stands for another object. */
class GlObject {
    /** The item that created it. */
    final long birth;
    /** Its creation and first binding: all that naming it needs. */
    final long identity;
    /** Its parameters. */
    final long state;
    /** The calls that gave it a size and format, or a program its shaders. */
    final long storage;
    /** Its bytes, texels, uniforms or result. */
    final long contents;

    boolean everBound;

    GlObject(Effects effects) {
        birth = effects.item();
        identity = effects.newResource();
        state = effects.newResource();
        storage = effects.newResource();
        contents = effects.newResource();
    }

    /** Needs all but the contents. */
    void need(Effects effects) {
        effects.needAll(identity);
        effects.needAll(state);
        effects.needAll(storage);
    }
}
