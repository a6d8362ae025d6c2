package dev.gltape.replayer.trim;

/** The values of GL that the analysis tells apart. */
final class Enums {
    static final int FRONT = 0x0404;
    static final int BACK = 0x0405;
    static final int FRONT_AND_BACK = 0x0408;
    static final int BACK_LEFT = 0x0402;

    static final int COLOR_MATERIAL = 0x0B57;
    static final int DEPTH_TEST = 0x0B71;
    static final int STENCIL_TEST = 0x0B90;
    static final int SCISSOR_TEST = 0x0C11;
    static final int RASTERIZER_DISCARD = 0x8C89;
    static final int FRAGMENT_PROGRAM = 0x8804;
    static final int DEPTH_BOUNDS_TEST = 0x8890;

    static final int MODELVIEW = 0x1700;
    static final int PROJECTION = 0x1701;
    static final int TEXTURE = 0x1702;
    static final int COLOR = 0x1800;
    static final int DEPTH = 0x1801;
    static final int STENCIL = 0x1802;
    static final int RENDER = 0x1C00;

    static final int TEXTURE0 = 0x84C0;
    static final int TEXTURE_1D = 0x0DE0;
    static final int TEXTURE_2D = 0x0DE1;
    static final int TEXTURE_3D = 0x806F;
    static final int TEXTURE_RECTANGLE = 0x84F5;
    static final int TEXTURE_CUBE_MAP = 0x8513;
    static final int FIRST_CUBE_FACE = 0x8515;
    static final int TEXTURE_1D_ARRAY = 0x8C18;
    static final int TEXTURE_MAG_FILTER = 0x2800;
    static final int TEXTURE_WRAP_T = 0x2803;
    static final int TEXTURE_BASE_LEVEL = 0x813C;
    static final int TEXTURE_MAX_LEVEL = 0x813D;
    static final int RENDERBUFFER = 0x8D41;

    static final int ARRAY_BUFFER = 0x8892;
    static final int ELEMENT_ARRAY_BUFFER = 0x8893;
    static final int PIXEL_PACK_BUFFER = 0x88EB;
    static final int PIXEL_UNPACK_BUFFER = 0x88EC;
    static final int UNIFORM_BUFFER = 0x8A11;
    static final int TRANSFORM_FEEDBACK_BUFFER = 0x8C8E;
    static final int DRAW_INDIRECT_BUFFER = 0x8F3F;
    static final int DISPATCH_INDIRECT_BUFFER = 0x90EE;
    static final int PARAMETER_BUFFER = 0x80EE;
    static final int SHADER_STORAGE_BUFFER = 0x90D2;
    static final int ATOMIC_COUNTER_BUFFER = 0x92C0;
    static final int QUERY_BUFFER = 0x9192;
    static final int READ_ONLY = 0x88B8;
    static final int WRITE_ONLY = 0x88B9;

    static final int READ_FRAMEBUFFER = 0x8CA8;
    static final int DRAW_FRAMEBUFFER = 0x8CA9;
    static final int COLOR_ATTACHMENT0 = 0x8CE0;
    static final int DEPTH_ATTACHMENT = 0x8D00;
    static final int STENCIL_ATTACHMENT = 0x8D20;
    static final int DEPTH_STENCIL_ATTACHMENT = 0x821A;
    static final int STENCIL_INDEX = 0x1901;
    static final int DEPTH_COMPONENT = 0x1902;
    static final int DEPTH_STENCIL = 0x84F9;

    static final int DEPTH_BUFFER_BIT = 0x100;
    static final int ACCUM_BUFFER_BIT = 0x200;
    static final int STENCIL_BUFFER_BIT = 0x400;
    static final int COLOR_BUFFER_BIT = 0x4000;
    static final int LIGHTING_BIT = 0x40;
    static final int PIXEL_MODE_BIT = 0x20;
    static final int TRANSFORM_BIT = 0x1000;
    static final int ENABLE_BIT = 0x2000;
    static final int LIST_BIT = 0x20000;
    static final int TEXTURE_BIT = 0x40000;
    static final int SCISSOR_BIT = 0x80000;

    private Enums() {}

    static boolean isCubeFace(int target) {
        return target >= FIRST_CUBE_FACE && target < FIRST_CUBE_FACE + 6;
    }

    /** Whether glEnable turns fixed-function texturing on with it. */
    static boolean isFixedTextureTarget(int cap) {
        return cap == TEXTURE_1D
                || cap == TEXTURE_2D
                || cap == TEXTURE_3D
                || cap == TEXTURE_RECTANGLE
                || cap == TEXTURE_CUBE_MAP;
    }
}
