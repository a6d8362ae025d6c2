package dev.gltape.agent.memory;

import dev.gltape.formats.driver.Gl;
import dev.gltape.formats.mapping.BufferTarget;

/** A buffer target with an array of bindings, and the names that glGet knows them by. */
enum IndexedTarget {
    UNIFORM(BufferTarget.UNIFORM, 0x8A29, 0x8A2A, 0x8A2F),
    STORAGE(BufferTarget.STORAGE, 0x90D4, 0x90D5, 0x90DD),
    ATOMIC_COUNTER(BufferTarget.ATOMIC_COUNTER, 0x92C2, 0x92C3, 0x92DC),
    FEEDBACK(BufferTarget.FEEDBACK, 0x8C84, 0x8C85, 0x8C8B);

    private final BufferTarget target;
    private final int startQuery;
    private final int sizeQuery;
    private final int countQuery;

    IndexedTarget(BufferTarget target, int startQuery, int sizeQuery, int countQuery) {
        this.target = target;
        this.startQuery = startQuery;
        this.sizeQuery = sizeQuery;
        this.countQuery = countQuery;
    }

    /** How many bindings the context has; 0 if it lacks the target. */
    int count(Gl gl) {
        return target.existsIn(gl.info()) ? gl.getInteger(countQuery) : 0;
    }

    int buffer(Gl gl, int index) {
        return gl.queryInt("glGetIntegeri_v", target.bindingQuery(), index);
    }

    long offset(Gl gl, int index) {
        return wide(gl, startQuery, index);
    }

    long length(Gl gl, int index) {
        long size = wide(gl, sizeQuery, index);
        return size == 0 ? BufferRange.REST : size;
    }

    private static long wide(Gl gl, int name, int index) {
        return gl.info().isEs() || gl.info().isGl(3, 2)
                ? gl.query("glGetInteger64i_v", name, index).getLong(0)
                : gl.queryInt("glGetIntegeri_v", name, index);
    }
}
