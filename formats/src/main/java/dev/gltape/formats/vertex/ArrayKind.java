package dev.gltape.formats.vertex;

/** A kind of vertex array, with the names that glGet knows its state by; 0 where that state is fixed. */
enum ArrayKind {
    VERTEX("position", "glVertexPointer", 0x8074, 0x807A, 0x807B, 0x807C, 0x808E, 0x8896),
    NORMAL("normal", "glNormalPointer", 0x8075, 0, 0x807E, 0x807F, 0x808F, 0x8897),
    COLOR("colour", "glColorPointer", 0x8076, 0x8081, 0x8082, 0x8083, 0x8090, 0x8898),
    SECONDARY_COLOR("secondary colour", "glSecondaryColorPointer", 0x845E, 0x845A, 0x845B, 0x845C, 0x845D, 0x889C),
    FOG_COORD("fog coordinate", "glFogCoordPointer", 0x8457, 0, 0x8454, 0x8455, 0x8456, 0x889D),
    INDEX("colour index", "glIndexPointer", 0x8077, 0, 0x8085, 0x8086, 0x8091, 0x8899),
    EDGE_FLAG("edge flag", "glEdgeFlagPointer", 0x8079, 0, 0, 0x808C, 0x8093, 0x889B),
    TEX_COORD("texture coordinate", "glTexCoordPointer", 0x8078, 0x8088, 0x8089, 0x808A, 0x8092, 0x889A),
    GENERIC("attribute", "glVertexAttribPointer", 0x8622, 0x8623, 0x8625, 0x8624, 0x8645, 0x889F);

    final String noun;
    final String pointerCommand;
    final int enabled;
    final int size;
    final int type;
    final int stride;
    final int pointer;
    final int buffer;

    ArrayKind(
            String noun, String pointerCommand, int enabled, int size, int type, int stride, int pointer, int buffer) {
        this.noun = noun;
        this.pointerCommand = pointerCommand;
        this.enabled = enabled;
        this.size = size;
        this.type = type;
        this.stride = stride;
        this.pointer = pointer;
        this.buffer = buffer;
    }
}
