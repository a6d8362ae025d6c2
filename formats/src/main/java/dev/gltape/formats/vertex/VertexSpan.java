package dev.gltape.formats.vertex;

/** The vertices and instances of one draw, or the least range that covers several. */
public final class VertexSpan {
    private long firstVertex;
    private long lastVertex;
    private long firstBaseInstance;
    private long lastBaseInstance;
    private long instances;

    public VertexSpan() {
        clear();
    }

    public void clear() {
        set(Long.MAX_VALUE, -1, Long.MAX_VALUE, 0);
        lastBaseInstance = 0;
    }

    public VertexSpan set(long first, long last, long baseInstance, long instanceCount) {
        firstVertex = first;
        lastVertex = last;
        firstBaseInstance = baseInstance;
        lastBaseInstance = baseInstance;
        instances = instanceCount;
        return this;
    }

    public void include(VertexSpan other) {
        firstVertex = Math.min(firstVertex, other.firstVertex);
        lastVertex = Math.max(lastVertex, other.lastVertex);
        firstBaseInstance = Math.min(firstBaseInstance, other.firstBaseInstance);
        // Kept so that the last base plus the most instances is the furthest that any one draw reaches.
        long reach = Math.max(lastBaseInstance + instances, other.lastBaseInstance + other.instances);
        lastBaseInstance = Math.max(lastBaseInstance, other.lastBaseInstance);
        instances = reach - lastBaseInstance;
    }

    public boolean isEmpty() {
        return instances == 0;
    }

    /** The first element that is read from an array with that divisor. */
    public long first(long divisor) {
        return divisor == 0 ? firstVertex : firstBaseInstance;
    }

    public long last(long divisor) {
        return divisor == 0 ? lastVertex : lastBaseInstance + (instances - 1) / divisor;
    }
}
