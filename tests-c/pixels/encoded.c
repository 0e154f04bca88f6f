/* Compressed and paletted textures. */
#include "pixels.h"

/* Red and blue. The first row has both, then the two colours between them. */
#define FOUR_COLOURS 0x00, 0xF8, 0x1F, 0x00, 0xE4, 0, 0, 0
/* The endpoints the other way round, which makes the last colour black or transparent. */
#define THREE_COLOURS 0x1F, 0x00, 0x00, 0xF8, 0xF4, 0, 0, 0

#define DEFINE_BLOCK(format, ...) \
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, sizeof BYTES(__VA_ARGS__), BYTES(__VA_ARGS__))

CASE(blocks_are_decoded) {
    DEFINE_BLOCK(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, FOUR_COLOURS);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_RGB, 255, 0, 0, 0, 0, 255, 170, 0, 85, 85, 0, 170);
    DEFINE_BLOCK(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, THREE_COLOURS);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_ALPHA, 255, 255, 255, 255);
    DEFINE_BLOCK(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, THREE_COLOURS);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_ALPHA, 255, 255, 0, 0);
    DEFINE_BLOCK(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 0x10, 0xF8, 0, 0, 0, 0, 0, 0, FOUR_COLOURS);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_ALPHA, 0, 17, 136, 255);
    DEFINE_BLOCK(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 70, 0, 0x88, 0x0E, 0, 0, 0, 0, FOUR_COLOURS);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_ALPHA, 70, 0, 60, 10);
    DEFINE_BLOCK(GL_COMPRESSED_SIGNED_RED_RGTC1, 0x7F, 0x80, 0x08, 0, 0, 0, 0, 0);
    CHECK_FLOAT_TEXELS(GL_TEXTURE_2D, GL_RGBA, 1, 0, 0, 1, -1, 0, 0, 1);
}

CASE(blocks_are_returned_as_given_and_replaced_one_by_one) {
    GLubyte result[17] = {0};
    const GLenum format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 5, 1, 0, 16, BYTES(FOUR_COLOURS, FOUR_COLOURS));
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 1, 1, format, 8, BYTES(THREE_COLOURS));
    CHECK_INT(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 16);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, result);
    CHECK_BYTES(result, BYTES(FOUR_COLOURS, THREE_COLOURS, 0), 17);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_BLUE, 0, 255, 85, 170, 255, 0xAB);
}

CASE(pixels_are_compressed_and_so_are_their_mipmaps) {
    const GLenum formats[] = {GL_COMPRESSED_RGB, GL_COMPRESSED_RGBA, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                              GL_COMPRESSED_RG, GL_COMPRESSED_SIGNED_RG_RGTC2};
    GLubyte ramp[16 * 16];
    for (int i = 0; i < 256; i++) ramp[i] = i % 16 * 17;
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    for (size_t i = 0; i < COUNT(formats); i++) {
        define_2d(formats[i], 16, 16, GL_GREEN, GL_UNSIGNED_BYTE, ramp);
        const GLubyte *result = texels(GL_TEXTURE_2D, 0, GL_GREEN, GL_UNSIGNED_BYTE);
        for (int texel = 0; texel < 256; texel++) CHECK_NEAR(result[texel], ramp[texel], 6);
        CHECK_INT(level_parameter(GL_TEXTURE_2D, 4, GL_TEXTURE_COMPRESSED), true);
        CHECK_NEAR(*(const GLubyte *)texels(GL_TEXTURE_2D, 4, GL_GREEN, GL_UNSIGNED_BYTE), 128, 6);
    }
}

CASE(compressed_images_are_checked) {
    const GLenum format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
    const GLubyte data[256] = {0};
    REFUSED(GL_INVALID_ENUM, glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, data));
    REFUSED(GL_INVALID_ENUM, glCompressedTexImage1D(GL_TEXTURE_1D, 0, format, 4, 0, 8, data));
    REFUSED(GL_INVALID_ENUM, glCompressedTexImage2D(GL_TEXTURE_RECTANGLE, 0, format, 4, 4, 0, 8, data));
    REFUSED(GL_INVALID_VALUE, glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, 16, data));
    REFUSED(GL_INVALID_OPERATION, glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 1, 8, data));
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 8, 8, 0, 32, data);
    REFUSED(GL_INVALID_OPERATION, glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 4, 4, format, 8, data));
    REFUSED(GL_INVALID_OPERATION, glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, format + 1, 8, data));
    REFUSED(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 2, 4, GL_RED, GL_BYTE, data));
}

static void define_palette(GLenum target, GLenum format, GLubyte red) {
    glColorTableEXT(target, format, 2, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(0, 0, 0, 0, red, 20, 30, 40));
}

CASE(indices_are_kept_and_looked_up_when_drawn) {
    use_texture(GL_TEXTURE_2D, GL_LINEAR);
    define_2d(GL_COLOR_INDEX4_EXT, 2, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(0x12, 0x23));
    CHECK_TEXELS(GL_TEXTURE_2D, GL_COLOR_INDEX, 2, 3);
    CHECK_INT(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INDEX_SIZE_EXT), 4);
    fill_from(.75f, 0, 0), CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    define_palette(GL_TEXTURE_2D, GL_RGBA, 100);
    fill_from(.5f, 0, 0), CHECK_PIXEL_NEAR(0, 0, 1, 50, 10, 15, 20);
    glColorSubTable(GL_TEXTURE_2D, 1, 2, GL_RED, GL_UNSIGNED_BYTE, BYTES(7, 8));
    CHECK_TEXELS(GL_TEXTURE_2D, GL_RGBA, 0, 0, 0, 0, 7, 0, 0, 255);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(1));
    fill_from(.25f, 0, 0), CHECK_PIXEL(0, 0, 7, 0, 0, 255);
    REFUSED(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(1)));
    REFUSED(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
}

CASE(the_shared_palette_overrides_a_texture_s_own) {
    use_texture(GL_TEXTURE_2D, GL_NEAREST);
    define_2d(GL_COLOR_INDEX8_EXT, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(1));
    define_palette(GL_TEXTURE_2D, GL_RGBA, 100), define_palette(GL_SHARED_TEXTURE_PALETTE_EXT, GL_RGB, 200);
    fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 100, 20, 30, 40);
    glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
    fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 200, 20, 30, 255);
    define_palette(GL_SHARED_TEXTURE_PALETTE_EXT, GL_INTENSITY, 60);
    fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 60, 60, 60, 60);
}
