package dev.gltape.formats.gl;

/** How many values go with a parameter name, in glGet*, glLightfv, glTexParameteriv and their kin. */
final class ParameterCounts {
    /** A list whose length only the driver knows. */
    static final int LIST = -1;

    private ParameterCounts() {}

    static int of(int name) {
        switch (name) {
            case 0x0BA6: // MODELVIEW_MATRIX
            case 0x0BA7: // PROJECTION_MATRIX
            case 0x0BA8: // TEXTURE_MATRIX
            case 0x80B1: // COLOR_MATRIX
            case 0x84E3: // TRANSPOSE_MODELVIEW_MATRIX
            case 0x84E4: // TRANSPOSE_PROJECTION_MATRIX
            case 0x84E5: // TRANSPOSE_TEXTURE_MATRIX
            case 0x84E6: // TRANSPOSE_COLOR_MATRIX
                return 16;
            case 0x0B00: // CURRENT_COLOR
            case 0x0B03: // CURRENT_TEXTURE_COORDS
            case 0x0B07: // CURRENT_RASTER_POSITION
            case 0x0B53: // LIGHT_MODEL_AMBIENT
            case 0x0B66: // FOG_COLOR
            case 0x0BA2: // VIEWPORT
            case 0x0C10: // SCISSOR_BOX
            case 0x0C22: // COLOR_CLEAR_VALUE
            case 0x0C23: // COLOR_WRITEMASK
            case 0x1004: // TEXTURE_BORDER_COLOR
            case 0x1200: // AMBIENT
            case 0x1201: // DIFFUSE
            case 0x1202: // SPECULAR
            case 0x1203: // POSITION
            case 0x1600: // EMISSION
            case 0x1602: // AMBIENT_AND_DIFFUSE
            case 0x2201: // TEXTURE_ENV_COLOR
            case 0x2501: // OBJECT_PLANE
            case 0x2502: // EYE_PLANE
            case 0x8005: // BLEND_COLOR
            case 0x8014: // CONVOLUTION_FILTER_SCALE
            case 0x8015: // CONVOLUTION_FILTER_BIAS
            case 0x80D6: // COLOR_TABLE_SCALE
            case 0x80D7: // COLOR_TABLE_BIAS
            case 0x8154: // CONVOLUTION_BORDER_COLOR
            case 0x8626: // CURRENT_VERTEX_ATTRIB
            case 0x8B9D: // TEXTURE_CROP_RECT_OES
            case 0x8E46: // TEXTURE_SWIZZLE_RGBA
            case 0x8E74: // PATCH_DEFAULT_OUTER_LEVEL
                return 4;
            case 0x0B02: // CURRENT_NORMAL
            case 0x1204: // SPOT_DIRECTION
            case 0x1603: // COLOR_INDEXES
            case 0x8129: // POINT_DISTANCE_ATTENUATION
            case 0x8267: // COMPUTE_WORK_GROUP_SIZE
                return 3;
            case 0x0B12: // POINT_SIZE_RANGE
            case 0x0B22: // LINE_WIDTH_RANGE
            case 0x0B70: // DEPTH_RANGE
            case 0x0D3A: // MAX_VIEWPORT_DIMS
            case 0x846D: // ALIASED_POINT_SIZE_RANGE
            case 0x846E: // ALIASED_LINE_WIDTH_RANGE
            case 0x8E50: // SAMPLE_POSITION
            case 0x8E73: // PATCH_DEFAULT_INNER_LEVEL
                return 2;
            case 0x86A3: // COMPRESSED_TEXTURE_FORMATS
            case 0x87FF: // PROGRAM_BINARY_FORMATS
            case 0x8A43: // UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES
            case 0x8DF8: // SHADER_BINARY_FORMATS
            case 0x8E4B: // COMPATIBLE_SUBROUTINES
            case 0x92C6: // ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES
                return LIST;
            default:
                return 1;
        }
    }
}
