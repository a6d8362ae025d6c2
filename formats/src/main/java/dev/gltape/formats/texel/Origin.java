package dev.gltape.formats.texel;

/** The version of desktop OpenGL, or else the extension, that brought a format. */
public enum Origin {
    GL_1_1(11, "GL_EXT_texture"),
    EXT_TEXTURE(0, "GL_EXT_texture"),
    TEXTURE_COMPRESSION(13, "GL_ARB_texture_compression"),
    DEPTH_TEXTURE(14, "GL_ARB_depth_texture"),
    TEXTURE_SRGB(21, "GL_EXT_texture_sRGB"),
    TEXTURE_RG(30, "GL_ARB_texture_rg"),
    TEXTURE_FLOAT(30, "GL_ARB_texture_float"),
    LEGACY_FLOAT(0, "GL_ARB_texture_float"),
    LEGACY_SNORM(0, "GL_EXT_texture_snorm"),
    LEGACY_INTEGER(0, "GL_EXT_texture_integer"),
    PACKED_FLOAT(30, "GL_EXT_packed_float"),
    SHARED_EXPONENT(30, "GL_EXT_texture_shared_exponent"),
    TEXTURE_INTEGER(30, "GL_EXT_texture_integer"),
    PACKED_DEPTH_STENCIL(30, "GL_EXT_packed_depth_stencil"),
    FLOAT_DEPTH(30, "GL_ARB_depth_buffer_float"),
    RGTC(30, "GL_ARB_texture_compression_rgtc"),
    TEXTURE_SNORM(31, "GL_EXT_texture_snorm"),
    RGB10_A2UI_TEXTURES(33, "GL_ARB_texture_rgb10_a2ui"),
    ES2_COMPATIBILITY(41, "GL_ARB_ES2_compatibility"),
    BPTC(42, "GL_ARB_texture_compression_bptc"),
    ETC(43, "GL_ARB_ES3_compatibility"),
    TEXTURE_STENCIL(44, "GL_ARB_texture_stencil8"),
    S3TC(0, "GL_EXT_texture_compression_s3tc");

    private final int version;
    private final String extension;

    Origin(int version, String extension) {
        this.version = version;
        this.extension = extension;
    }

    /** 30 for OpenGL 3.0; 0 where no version has it. */
    public int version() {
        return version;
    }

    public String extension() {
        return extension;
    }
}
