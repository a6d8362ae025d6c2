package dev.gltape.formats.texel;

import static dev.gltape.formats.texel.NumberType.FLOAT;
import static dev.gltape.formats.texel.NumberType.INT;
import static dev.gltape.formats.texel.NumberType.SNORM;
import static dev.gltape.formats.texel.NumberType.UINT;
import static dev.gltape.formats.texel.NumberType.UNORM;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The internal formats, one row each: GL's value, channels, kind of number, origin, traits, and the bits that a sized
 * format asks for. What a driver really allocates is never taken from here.
 */
public enum InternalFormat {
    ALPHA(0x1906, Channels.ALPHA, UNORM, Origin.GL_1_1, Is.ES3),
    LUMINANCE(0x1909, Channels.LUMINANCE, UNORM, Origin.GL_1_1, Is.ES3),
    LUMINANCE_ALPHA(0x190A, Channels.LUMINANCE_ALPHA, UNORM, Origin.GL_1_1, Is.ES3),
    INTENSITY(0x8049, Channels.INTENSITY, UNORM, Origin.GL_1_1, 0),
    RGB(0x1907, Channels.RGB, UNORM, Origin.GL_1_1, Is.ES3),
    RGBA(0x1908, Channels.RGBA, UNORM, Origin.GL_1_1, Is.ES3),
    ALPHA4(0x803B, Channels.ALPHA, UNORM, Origin.GL_1_1, 0, 4),
    ALPHA8(0x803C, Channels.ALPHA, UNORM, Origin.GL_1_1, 0, 8),
    ALPHA12(0x803D, Channels.ALPHA, UNORM, Origin.GL_1_1, 0, 12),
    ALPHA16(0x803E, Channels.ALPHA, UNORM, Origin.GL_1_1, 0, 16),
    LUMINANCE4(0x803F, Channels.LUMINANCE, UNORM, Origin.GL_1_1, 0, 4),
    LUMINANCE8(0x8040, Channels.LUMINANCE, UNORM, Origin.GL_1_1, 0, 8),
    LUMINANCE12(0x8041, Channels.LUMINANCE, UNORM, Origin.GL_1_1, 0, 12),
    LUMINANCE16(0x8042, Channels.LUMINANCE, UNORM, Origin.GL_1_1, 0, 16),
    INTENSITY4(0x804A, Channels.INTENSITY, UNORM, Origin.GL_1_1, 0, 4),
    INTENSITY8(0x804B, Channels.INTENSITY, UNORM, Origin.GL_1_1, 0, 8),
    INTENSITY12(0x804C, Channels.INTENSITY, UNORM, Origin.GL_1_1, 0, 12),
    INTENSITY16(0x804D, Channels.INTENSITY, UNORM, Origin.GL_1_1, 0, 16),
    LUMINANCE4_ALPHA4(0x8043, Channels.LUMINANCE_ALPHA, UNORM, Origin.GL_1_1, 0, 4, 4),
    LUMINANCE6_ALPHA2(0x8044, Channels.LUMINANCE_ALPHA, UNORM, Origin.GL_1_1, 0, 6, 2),
    LUMINANCE8_ALPHA8(0x8045, Channels.LUMINANCE_ALPHA, UNORM, Origin.GL_1_1, 0, 8, 8),
    LUMINANCE12_ALPHA4(0x8046, Channels.LUMINANCE_ALPHA, UNORM, Origin.GL_1_1, 0, 12, 4),
    LUMINANCE12_ALPHA12(0x8047, Channels.LUMINANCE_ALPHA, UNORM, Origin.GL_1_1, 0, 12, 12),
    LUMINANCE16_ALPHA16(0x8048, Channels.LUMINANCE_ALPHA, UNORM, Origin.GL_1_1, 0, 16, 16),
    R3_G3_B2(0x2A10, Channels.RGB, UNORM, Origin.GL_1_1, 0, 3, 3, 2),
    RGB2_EXT(0x804E, Channels.RGB, UNORM, Origin.EXT_TEXTURE, 0, 2, 2, 2),
    RGB4(0x804F, Channels.RGB, UNORM, Origin.GL_1_1, 0, 4, 4, 4),
    RGB5(0x8050, Channels.RGB, UNORM, Origin.GL_1_1, 0, 5, 5, 5),
    RGB8(0x8051, Channels.RGB, UNORM, Origin.GL_1_1, Is.REQUIRED | Is.ES3, 8, 8, 8),
    RGB10(0x8052, Channels.RGB, UNORM, Origin.GL_1_1, 0, 10, 10, 10),
    RGB12(0x8053, Channels.RGB, UNORM, Origin.GL_1_1, 0, 12, 12, 12),
    RGB16(0x8054, Channels.RGB, UNORM, Origin.GL_1_1, Is.REQUIRED, 16, 16, 16),
    RGB565(0x8D62, Channels.RGB, UNORM, Origin.ES2_COMPATIBILITY, Is.ES3, 5, 6, 5),
    RGBA2(0x8055, Channels.RGBA, UNORM, Origin.GL_1_1, 0, 2, 2, 2, 2),
    RGBA4(0x8056, Channels.RGBA, UNORM, Origin.GL_1_1, Is.ES3, 4, 4, 4, 4),
    RGBA8(0x8058, Channels.RGBA, UNORM, Origin.GL_1_1, Is.REQUIRED | Is.ES3, 8, 8, 8, 8),
    RGBA12(0x805A, Channels.RGBA, UNORM, Origin.GL_1_1, 0, 12, 12, 12, 12),
    RGBA16(0x805B, Channels.RGBA, UNORM, Origin.GL_1_1, Is.REQUIRED, 16, 16, 16, 16),
    RGB5_A1(0x8057, Channels.RGBA, UNORM, Origin.GL_1_1, Is.ES3, 5, 5, 5, 1),
    RGB10_A2(0x8059, Channels.RGBA, UNORM, Origin.GL_1_1, Is.REQUIRED | Is.ES3, 10, 10, 10, 2),
    RED(0x1903, Channels.RED, UNORM, Origin.TEXTURE_RG, 0),
    RG(0x8227, Channels.RG, UNORM, Origin.TEXTURE_RG, 0),
    R8(0x8229, Channels.RED, UNORM, Origin.TEXTURE_RG, Is.REQUIRED | Is.ES3, 8),
    R16(0x822A, Channels.RED, UNORM, Origin.TEXTURE_RG, Is.REQUIRED, 16),
    RG8(0x822B, Channels.RG, UNORM, Origin.TEXTURE_RG, Is.REQUIRED | Is.ES3, 8, 8),
    RG16(0x822C, Channels.RG, UNORM, Origin.TEXTURE_RG, Is.REQUIRED, 16, 16),
    SRGB(0x8C40, Channels.RGB, UNORM, Origin.TEXTURE_SRGB, Is.SRGB),
    SRGB8(0x8C41, Channels.RGB, UNORM, Origin.TEXTURE_SRGB, Is.SRGB | Is.REQUIRED | Is.ES3, 8, 8, 8),
    SRGB_ALPHA(0x8C42, Channels.RGBA, UNORM, Origin.TEXTURE_SRGB, Is.SRGB),
    SRGB8_ALPHA8(0x8C43, Channels.RGBA, UNORM, Origin.TEXTURE_SRGB, Is.SRGB | Is.REQUIRED | Is.ES3, 8, 8, 8, 8),
    SLUMINANCE(0x8C46, Channels.LUMINANCE, UNORM, Origin.TEXTURE_SRGB, Is.SRGB),
    SLUMINANCE8(0x8C47, Channels.LUMINANCE, UNORM, Origin.TEXTURE_SRGB, Is.SRGB, 8),
    SLUMINANCE_ALPHA(0x8C44, Channels.LUMINANCE_ALPHA, UNORM, Origin.TEXTURE_SRGB, Is.SRGB),
    SLUMINANCE8_ALPHA8(0x8C45, Channels.LUMINANCE_ALPHA, UNORM, Origin.TEXTURE_SRGB, Is.SRGB, 8, 8),
    R8_SNORM(0x8F94, Channels.RED, SNORM, Origin.TEXTURE_SNORM, Is.REQUIRED, 8),
    R16_SNORM(0x8F98, Channels.RED, SNORM, Origin.TEXTURE_SNORM, Is.REQUIRED, 16),
    RG8_SNORM(0x8F95, Channels.RG, SNORM, Origin.TEXTURE_SNORM, Is.REQUIRED, 8, 8),
    RG16_SNORM(0x8F99, Channels.RG, SNORM, Origin.TEXTURE_SNORM, Is.REQUIRED, 16, 16),
    RGB8_SNORM(0x8F96, Channels.RGB, SNORM, Origin.TEXTURE_SNORM, Is.REQUIRED, 8, 8, 8),
    RGB16_SNORM(0x8F9A, Channels.RGB, SNORM, Origin.TEXTURE_SNORM, Is.REQUIRED, 16, 16, 16),
    RGBA8_SNORM(0x8F97, Channels.RGBA, SNORM, Origin.TEXTURE_SNORM, Is.REQUIRED, 8, 8, 8, 8),
    RGBA16_SNORM(0x8F9B, Channels.RGBA, SNORM, Origin.TEXTURE_SNORM, Is.REQUIRED, 16, 16, 16, 16),
    RED_SNORM(0x8F90, Channels.RED, SNORM, Origin.LEGACY_SNORM, 0),
    RG_SNORM(0x8F91, Channels.RG, SNORM, Origin.LEGACY_SNORM, 0),
    RGB_SNORM(0x8F92, Channels.RGB, SNORM, Origin.LEGACY_SNORM, 0),
    RGBA_SNORM(0x8F93, Channels.RGBA, SNORM, Origin.LEGACY_SNORM, 0),
    ALPHA_SNORM(0x9010, Channels.ALPHA, SNORM, Origin.LEGACY_SNORM, 0),
    LUMINANCE_SNORM(0x9011, Channels.LUMINANCE, SNORM, Origin.LEGACY_SNORM, 0),
    LUMINANCE_ALPHA_SNORM(0x9012, Channels.LUMINANCE_ALPHA, SNORM, Origin.LEGACY_SNORM, 0),
    INTENSITY_SNORM(0x9013, Channels.INTENSITY, SNORM, Origin.LEGACY_SNORM, 0),
    ALPHA8_SNORM(0x9014, Channels.ALPHA, SNORM, Origin.LEGACY_SNORM, 0, 8),
    ALPHA16_SNORM(0x9018, Channels.ALPHA, SNORM, Origin.LEGACY_SNORM, 0, 16),
    LUMINANCE8_SNORM(0x9015, Channels.LUMINANCE, SNORM, Origin.LEGACY_SNORM, 0, 8),
    LUMINANCE16_SNORM(0x9019, Channels.LUMINANCE, SNORM, Origin.LEGACY_SNORM, 0, 16),
    LUMINANCE8_ALPHA8_SNORM(0x9016, Channels.LUMINANCE_ALPHA, SNORM, Origin.LEGACY_SNORM, 0, 8, 8),
    LUMINANCE16_ALPHA16_SNORM(0x901A, Channels.LUMINANCE_ALPHA, SNORM, Origin.LEGACY_SNORM, 0, 16, 16),
    INTENSITY8_SNORM(0x9017, Channels.INTENSITY, SNORM, Origin.LEGACY_SNORM, 0, 8),
    INTENSITY16_SNORM(0x901B, Channels.INTENSITY, SNORM, Origin.LEGACY_SNORM, 0, 16),
    R16F(0x822D, Channels.RED, FLOAT, Origin.TEXTURE_FLOAT, Is.REQUIRED, 16),
    R32F(0x822E, Channels.RED, FLOAT, Origin.TEXTURE_FLOAT, Is.REQUIRED, 32),
    RG16F(0x822F, Channels.RG, FLOAT, Origin.TEXTURE_FLOAT, Is.REQUIRED, 16, 16),
    RG32F(0x8230, Channels.RG, FLOAT, Origin.TEXTURE_FLOAT, Is.REQUIRED, 32, 32),
    RGB16F(0x881B, Channels.RGB, FLOAT, Origin.TEXTURE_FLOAT, Is.REQUIRED, 16, 16, 16),
    RGB32F(0x8815, Channels.RGB, FLOAT, Origin.TEXTURE_FLOAT, Is.REQUIRED, 32, 32, 32),
    RGBA16F(0x881A, Channels.RGBA, FLOAT, Origin.TEXTURE_FLOAT, Is.REQUIRED, 16, 16, 16, 16),
    RGBA32F(0x8814, Channels.RGBA, FLOAT, Origin.TEXTURE_FLOAT, Is.REQUIRED, 32, 32, 32, 32),
    ALPHA16F_ARB(0x881C, Channels.ALPHA, FLOAT, Origin.LEGACY_FLOAT, 0, 16),
    ALPHA32F_ARB(0x8816, Channels.ALPHA, FLOAT, Origin.LEGACY_FLOAT, 0, 32),
    LUMINANCE16F_ARB(0x881E, Channels.LUMINANCE, FLOAT, Origin.LEGACY_FLOAT, 0, 16),
    LUMINANCE32F_ARB(0x8818, Channels.LUMINANCE, FLOAT, Origin.LEGACY_FLOAT, 0, 32),
    LUMINANCE_ALPHA16F_ARB(0x881F, Channels.LUMINANCE_ALPHA, FLOAT, Origin.LEGACY_FLOAT, 0, 16, 16),
    LUMINANCE_ALPHA32F_ARB(0x8819, Channels.LUMINANCE_ALPHA, FLOAT, Origin.LEGACY_FLOAT, 0, 32, 32),
    INTENSITY16F_ARB(0x881D, Channels.INTENSITY, FLOAT, Origin.LEGACY_FLOAT, 0, 16),
    INTENSITY32F_ARB(0x8817, Channels.INTENSITY, FLOAT, Origin.LEGACY_FLOAT, 0, 32),
    R11F_G11F_B10F(0x8C3A, Channels.RGB, FLOAT, Origin.PACKED_FLOAT, Is.REQUIRED, 11, 11, 10),
    RGB9_E5(0x8C3D, Channels.RGB, FLOAT, Origin.SHARED_EXPONENT, Is.REQUIRED, 9, 9, 9),
    R8I(0x8231, Channels.RED, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 8),
    R8UI(0x8232, Channels.RED, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 8),
    R16I(0x8233, Channels.RED, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 16),
    R16UI(0x8234, Channels.RED, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 16),
    R32I(0x8235, Channels.RED, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 32),
    R32UI(0x8236, Channels.RED, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 32),
    RG8I(0x8237, Channels.RG, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 8, 8),
    RG8UI(0x8238, Channels.RG, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 8, 8),
    RG16I(0x8239, Channels.RG, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 16, 16),
    RG16UI(0x823A, Channels.RG, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 16, 16),
    RG32I(0x823B, Channels.RG, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 32, 32),
    RG32UI(0x823C, Channels.RG, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 32, 32),
    RGB8I(0x8D8F, Channels.RGB, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 8, 8, 8),
    RGB8UI(0x8D7D, Channels.RGB, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 8, 8, 8),
    RGB16I(0x8D89, Channels.RGB, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 16, 16, 16),
    RGB16UI(0x8D77, Channels.RGB, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 16, 16, 16),
    RGB32I(0x8D83, Channels.RGB, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 32, 32, 32),
    RGB32UI(0x8D71, Channels.RGB, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 32, 32, 32),
    RGBA8I(0x8D8E, Channels.RGBA, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 8, 8, 8, 8),
    RGBA8UI(0x8D7C, Channels.RGBA, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 8, 8, 8, 8),
    RGBA16I(0x8D88, Channels.RGBA, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 16, 16, 16, 16),
    RGBA16UI(0x8D76, Channels.RGBA, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 16, 16, 16, 16),
    RGBA32I(0x8D82, Channels.RGBA, INT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 32, 32, 32, 32),
    RGBA32UI(0x8D70, Channels.RGBA, UINT, Origin.TEXTURE_INTEGER, Is.REQUIRED | Is.ES3, 32, 32, 32, 32),
    RGB10_A2UI(0x906F, Channels.RGBA, UINT, Origin.RGB10_A2UI_TEXTURES, Is.REQUIRED | Is.ES3, 10, 10, 10, 2),
    ALPHA8I_EXT(0x8D90, Channels.ALPHA, INT, Origin.LEGACY_INTEGER, 0, 8),
    ALPHA8UI_EXT(0x8D7E, Channels.ALPHA, UINT, Origin.LEGACY_INTEGER, 0, 8),
    ALPHA16I_EXT(0x8D8A, Channels.ALPHA, INT, Origin.LEGACY_INTEGER, 0, 16),
    ALPHA16UI_EXT(0x8D78, Channels.ALPHA, UINT, Origin.LEGACY_INTEGER, 0, 16),
    ALPHA32I_EXT(0x8D84, Channels.ALPHA, INT, Origin.LEGACY_INTEGER, 0, 32),
    ALPHA32UI_EXT(0x8D72, Channels.ALPHA, UINT, Origin.LEGACY_INTEGER, 0, 32),
    LUMINANCE8I_EXT(0x8D92, Channels.LUMINANCE, INT, Origin.LEGACY_INTEGER, 0, 8),
    LUMINANCE8UI_EXT(0x8D80, Channels.LUMINANCE, UINT, Origin.LEGACY_INTEGER, 0, 8),
    LUMINANCE16I_EXT(0x8D8C, Channels.LUMINANCE, INT, Origin.LEGACY_INTEGER, 0, 16),
    LUMINANCE16UI_EXT(0x8D7A, Channels.LUMINANCE, UINT, Origin.LEGACY_INTEGER, 0, 16),
    LUMINANCE32I_EXT(0x8D86, Channels.LUMINANCE, INT, Origin.LEGACY_INTEGER, 0, 32),
    LUMINANCE32UI_EXT(0x8D74, Channels.LUMINANCE, UINT, Origin.LEGACY_INTEGER, 0, 32),
    LUMINANCE_ALPHA8I_EXT(0x8D93, Channels.LUMINANCE_ALPHA, INT, Origin.LEGACY_INTEGER, 0, 8, 8),
    LUMINANCE_ALPHA8UI_EXT(0x8D81, Channels.LUMINANCE_ALPHA, UINT, Origin.LEGACY_INTEGER, 0, 8, 8),
    LUMINANCE_ALPHA16I_EXT(0x8D8D, Channels.LUMINANCE_ALPHA, INT, Origin.LEGACY_INTEGER, 0, 16, 16),
    LUMINANCE_ALPHA16UI_EXT(0x8D7B, Channels.LUMINANCE_ALPHA, UINT, Origin.LEGACY_INTEGER, 0, 16, 16),
    LUMINANCE_ALPHA32I_EXT(0x8D87, Channels.LUMINANCE_ALPHA, INT, Origin.LEGACY_INTEGER, 0, 32, 32),
    LUMINANCE_ALPHA32UI_EXT(0x8D75, Channels.LUMINANCE_ALPHA, UINT, Origin.LEGACY_INTEGER, 0, 32, 32),
    INTENSITY8I_EXT(0x8D91, Channels.INTENSITY, INT, Origin.LEGACY_INTEGER, 0, 8),
    INTENSITY8UI_EXT(0x8D7F, Channels.INTENSITY, UINT, Origin.LEGACY_INTEGER, 0, 8),
    INTENSITY16I_EXT(0x8D8B, Channels.INTENSITY, INT, Origin.LEGACY_INTEGER, 0, 16),
    INTENSITY16UI_EXT(0x8D79, Channels.INTENSITY, UINT, Origin.LEGACY_INTEGER, 0, 16),
    INTENSITY32I_EXT(0x8D85, Channels.INTENSITY, INT, Origin.LEGACY_INTEGER, 0, 32),
    INTENSITY32UI_EXT(0x8D73, Channels.INTENSITY, UINT, Origin.LEGACY_INTEGER, 0, 32),
    DEPTH_COMPONENT(0x1902, Channels.DEPTH, UNORM, Origin.DEPTH_TEXTURE, 0),
    DEPTH_COMPONENT16(0x81A5, Channels.DEPTH, UNORM, Origin.DEPTH_TEXTURE, Is.REQUIRED, 16),
    DEPTH_COMPONENT24(0x81A6, Channels.DEPTH, UNORM, Origin.DEPTH_TEXTURE, Is.REQUIRED, 24),
    DEPTH_COMPONENT32(0x81A7, Channels.DEPTH, UNORM, Origin.DEPTH_TEXTURE, 0, 32),
    DEPTH_COMPONENT32F(0x8CAC, Channels.DEPTH, FLOAT, Origin.FLOAT_DEPTH, Is.REQUIRED, 32),
    DEPTH_STENCIL(0x84F9, Channels.DEPTH_STENCIL, UNORM, Origin.PACKED_DEPTH_STENCIL, 0),
    DEPTH24_STENCIL8(0x88F0, Channels.DEPTH_STENCIL, UNORM, Origin.PACKED_DEPTH_STENCIL, Is.REQUIRED, 24, 8),
    DEPTH32F_STENCIL8(0x8CAD, Channels.DEPTH_STENCIL, FLOAT, Origin.FLOAT_DEPTH, Is.REQUIRED, 32, 8),
    STENCIL_INDEX(0x1901, Channels.STENCIL, UINT, Origin.TEXTURE_STENCIL, 0),
    STENCIL_INDEX1(0x8D46, Channels.STENCIL, UINT, Origin.TEXTURE_STENCIL, 0, 1),
    STENCIL_INDEX4(0x8D47, Channels.STENCIL, UINT, Origin.TEXTURE_STENCIL, 0, 4),
    STENCIL_INDEX8(0x8D48, Channels.STENCIL, UINT, Origin.TEXTURE_STENCIL, Is.REQUIRED, 8),
    STENCIL_INDEX16(0x8D49, Channels.STENCIL, UINT, Origin.TEXTURE_STENCIL, 0, 16),
    COMPRESSED_ALPHA(0x84E9, Channels.ALPHA, UNORM, Origin.TEXTURE_COMPRESSION, Is.GENERIC),
    COMPRESSED_LUMINANCE(0x84EA, Channels.LUMINANCE, UNORM, Origin.TEXTURE_COMPRESSION, Is.GENERIC),
    COMPRESSED_LUMINANCE_ALPHA(0x84EB, Channels.LUMINANCE_ALPHA, UNORM, Origin.TEXTURE_COMPRESSION, Is.GENERIC),
    COMPRESSED_INTENSITY(0x84EC, Channels.INTENSITY, UNORM, Origin.TEXTURE_COMPRESSION, Is.GENERIC),
    COMPRESSED_RGB(0x84ED, Channels.RGB, UNORM, Origin.TEXTURE_COMPRESSION, Is.GENERIC),
    COMPRESSED_RGBA(0x84EE, Channels.RGBA, UNORM, Origin.TEXTURE_COMPRESSION, Is.GENERIC),
    COMPRESSED_RED(0x8225, Channels.RED, UNORM, Origin.TEXTURE_RG, Is.GENERIC),
    COMPRESSED_RG(0x8226, Channels.RG, UNORM, Origin.TEXTURE_RG, Is.GENERIC),
    COMPRESSED_SRGB(0x8C48, Channels.RGB, UNORM, Origin.TEXTURE_SRGB, Is.GENERIC | Is.SRGB),
    COMPRESSED_SRGB_ALPHA(0x8C49, Channels.RGBA, UNORM, Origin.TEXTURE_SRGB, Is.GENERIC | Is.SRGB),
    COMPRESSED_SLUMINANCE(0x8C4A, Channels.LUMINANCE, UNORM, Origin.TEXTURE_SRGB, Is.GENERIC | Is.SRGB),
    COMPRESSED_SLUMINANCE_ALPHA(0x8C4B, Channels.LUMINANCE_ALPHA, UNORM, Origin.TEXTURE_SRGB, Is.GENERIC | Is.SRGB),
    COMPRESSED_RED_RGTC1(0x8DBB, Channels.RED, UNORM, Origin.RGTC, Is.BLOCK8),
    COMPRESSED_SIGNED_RED_RGTC1(0x8DBC, Channels.RED, SNORM, Origin.RGTC, Is.BLOCK8),
    COMPRESSED_RG_RGTC2(0x8DBD, Channels.RG, UNORM, Origin.RGTC, Is.BLOCK16),
    COMPRESSED_SIGNED_RG_RGTC2(0x8DBE, Channels.RG, SNORM, Origin.RGTC, Is.BLOCK16),
    COMPRESSED_RGBA_BPTC_UNORM(0x8E8C, Channels.RGBA, UNORM, Origin.BPTC, Is.BLOCK16),
    COMPRESSED_SRGB_ALPHA_BPTC_UNORM(0x8E8D, Channels.RGBA, UNORM, Origin.BPTC, Is.BLOCK16 | Is.SRGB),
    COMPRESSED_RGB_BPTC_SIGNED_FLOAT(0x8E8E, Channels.RGB, FLOAT, Origin.BPTC, Is.BLOCK16),
    COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT(0x8E8F, Channels.RGB, FLOAT, Origin.BPTC, Is.BLOCK16),
    COMPRESSED_RGB_S3TC_DXT1_EXT(0x83F0, Channels.RGB, UNORM, Origin.S3TC, Is.BLOCK8),
    COMPRESSED_RGBA_S3TC_DXT1_EXT(0x83F1, Channels.RGBA, UNORM, Origin.S3TC, Is.BLOCK8),
    COMPRESSED_RGBA_S3TC_DXT3_EXT(0x83F2, Channels.RGBA, UNORM, Origin.S3TC, Is.BLOCK16),
    COMPRESSED_RGBA_S3TC_DXT5_EXT(0x83F3, Channels.RGBA, UNORM, Origin.S3TC, Is.BLOCK16),
    COMPRESSED_SRGB_S3TC_DXT1_EXT(0x8C4C, Channels.RGB, UNORM, Origin.S3TC, Is.BLOCK8 | Is.SRGB),
    COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT(0x8C4D, Channels.RGBA, UNORM, Origin.S3TC, Is.BLOCK8 | Is.SRGB),
    COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT(0x8C4E, Channels.RGBA, UNORM, Origin.S3TC, Is.BLOCK16 | Is.SRGB),
    COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT(0x8C4F, Channels.RGBA, UNORM, Origin.S3TC, Is.BLOCK16 | Is.SRGB),
    COMPRESSED_R11_EAC(0x9270, Channels.RED, UNORM, Origin.ETC, Is.BLOCK8),
    COMPRESSED_SIGNED_R11_EAC(0x9271, Channels.RED, SNORM, Origin.ETC, Is.BLOCK8),
    COMPRESSED_RG11_EAC(0x9272, Channels.RG, UNORM, Origin.ETC, Is.BLOCK16),
    COMPRESSED_SIGNED_RG11_EAC(0x9273, Channels.RG, SNORM, Origin.ETC, Is.BLOCK16),
    COMPRESSED_RGB8_ETC2(0x9274, Channels.RGB, UNORM, Origin.ETC, Is.BLOCK8),
    COMPRESSED_SRGB8_ETC2(0x9275, Channels.RGB, UNORM, Origin.ETC, Is.BLOCK8 | Is.SRGB),
    COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2(0x9276, Channels.RGBA, UNORM, Origin.ETC, Is.BLOCK8),
    COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2(0x9277, Channels.RGBA, UNORM, Origin.ETC, Is.BLOCK8 | Is.SRGB),
    COMPRESSED_RGBA8_ETC2_EAC(0x9278, Channels.RGBA, UNORM, Origin.ETC, Is.BLOCK16),
    COMPRESSED_SRGB8_ALPHA8_ETC2_EAC(0x9279, Channels.RGBA, UNORM, Origin.ETC, Is.BLOCK16 | Is.SRGB);

    private static final Map<Integer, InternalFormat> BY_VALUE = new HashMap<>();

    static {
        for (InternalFormat format : values()) {
            BY_VALUE.put(format.value, format);
        }
    }

    private final int value;
    private final Channels channels;
    private final NumberType type;
    private final Origin origin;
    private final int traits;
    private final int packedBits;

    InternalFormat(int value, Channels channels, NumberType type, Origin origin, int traits, int... bits) {
        this.value = value;
        this.channels = channels;
        this.type = type;
        this.origin = origin;
        this.traits = traits;
        int packed = 0;
        for (int i = 0; i < bits.length; i++) {
            packed |= bits[i] << (8 * i);
        }
        this.packedBits = packed;
    }

    public static @Nullable InternalFormat find(int value) {
        return BY_VALUE.get(value);
    }

    public int value() {
        return value;
    }

    public Channels channels() {
        return channels;
    }

    /** For depth-stencil formats, that of the depth. */
    public NumberType type() {
        return type;
    }

    public Origin origin() {
        return origin;
    }

    public boolean isSized() {
        return packedBits != 0;
    }

    /** The bits asked for in a component; 0 if the format is unsized or lacks it. */
    public int bits(Component component) {
        int index = channels.indexOf(component);
        return index < 0 ? 0 : (packedBits >> (8 * index)) & 0xFF;
    }

    /** The size of a sized format's texel, or of a compressed format's 4x4 block; else 0. */
    public int texelBits() {
        int sum = this == RGB9_E5 ? 5 : is(Is.BLOCK8) ? 64 : is(Is.BLOCK16) ? 128 : 0;
        for (Component component : Component.values()) {
            sum += bits(component);
        }
        return sum;
    }

    /** Whether OpenGL 3.0 and later must allocate at least the bits asked for. */
    public boolean isRequired() {
        return is(Is.REQUIRED);
    }

    /** Whether glCopyTexImage2D takes it in OpenGL ES 3.0. */
    public boolean isEs3CopyFormat() {
        return is(Is.ES3);
    }

    public boolean isSrgb() {
        return is(Is.SRGB);
    }

    /** Whether it leaves the choice of compression, or of none, to the driver. */
    public boolean isGenericCompressed() {
        return is(Is.GENERIC);
    }

    /** Whether it names one compression scheme. All of those here have blocks of 4x4 texels. */
    public boolean hasBlocks() {
        return is(Is.BLOCK8 | Is.BLOCK16);
    }

    public String glName() {
        return "GL_" + name();
    }

    private boolean is(int trait) {
        return (traits & trait) != 0;
    }

    private static final class Is {
        static final int REQUIRED = 1;
        static final int ES3 = 2;
        static final int SRGB = 4;
        static final int GENERIC = 8;
        static final int BLOCK8 = 16;
        static final int BLOCK16 = 32;

        private Is() {}
    }
}
