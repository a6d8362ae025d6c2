package dev.gltape.samples.lwjgl3.voxels;

import java.nio.ByteBuffer;

/** The blocks of a small world, meshed one chunk at a time. A vertex is three floats and four bytes of colour. */
final class Terrain {
    static final int VERTEX_BYTES = 16;
    static final int COLOUR_OFFSET = 12;
    static final int CHUNK_SIDE = 4;
    /** Chunks along one side of the world. */
    static final int CHUNKS_ACROSS = 4;

    static final int CHUNKS = CHUNKS_ACROSS * CHUNKS_ACROSS;
    /** A top and four sides for each column. */
    static final int CHUNK_QUADS = CHUNK_SIDE * CHUNK_SIDE * 5;

    static final int CHUNK_BYTES = CHUNK_QUADS * 4 * VERTEX_BYTES;

    private static final int[][] CORNERS = {{0, 0}, {0, 1}, {1, 1}, {1, 0}};

    private Terrain() {}

    /** Puts a chunk's quads at the buffer's position. Each edition has other heights, as if a player had dug. */
    static void mesh(int chunk, int edition, ByteBuffer out) {
        int half = CHUNKS_ACROSS * CHUNK_SIDE / 2;
        for (int column = 0; column < CHUNK_SIDE * CHUNK_SIDE; column++) {
            int x = chunk % CHUNKS_ACROSS * CHUNK_SIDE + column % CHUNK_SIDE - half;
            int z = chunk / CHUNKS_ACROSS * CHUNK_SIDE + column / CHUNK_SIDE - half;
            int height = (int) (3 + 1.6 * Math.sin(0.5 * x + edition) + 1.4 * Math.cos(0.4 * z));
            for (int[] corner : CORNERS) {
                vertex(out, x + corner[0], height, z + corner[1], 60, 130 + 20 * height, 50);
            }
            for (int side = 0; side < 4; side++) {
                int[] from = CORNERS[side];
                int[] to = CORNERS[(side + 1) % 4];
                int shade = 90 + 20 * side;
                vertex(out, x + from[0], 0, z + from[1], shade / 2, shade / 3, 20);
                vertex(out, x + to[0], 0, z + to[1], shade / 2, shade / 3, 20);
                vertex(out, x + to[0], height, z + to[1], shade, shade * 2 / 3, 40);
                vertex(out, x + from[0], height, z + from[1], shade, shade * 2 / 3, 40);
            }
        }
    }

    static void vertex(ByteBuffer out, float x, float y, float z, int red, int green, int blue) {
        out.putFloat(x).putFloat(y).putFloat(z);
        out.put((byte) red).put((byte) green).put((byte) blue).put((byte) 255);
    }

    /** A column-major matrix that looks down on the world and circles it. */
    static float[] camera(int frame) {
        float sin = (float) Math.sin(0.03 * frame + 0.5) / 12;
        float cos = (float) Math.cos(0.03 * frame + 0.5) / 12;
        return new float[] {
            cos, 0.5f * sin, 0.6f * sin, 0, 0, 0.07f, -0.03f, 0, -sin, 0.5f * cos, 0.6f * cos, 0, 0, -0.2f, 0, 1
        };
    }
}
