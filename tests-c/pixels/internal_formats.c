/* What each internal format keeps, reports, and gives to a draw. */
#include "pixels.h"

static const struct family {
    GLubyte returned[4], sampled[4];
    /* Whether it has red, green, blue, alpha, luminance and intensity. */
    bool has[6];
    GLenum bytes[8], shorts[4], floats[3];
} FAMILIES[] = {
    {{0, 0, 0, 40}, {255, 255, 255, 40}, {0, 0, 0, 1}, {GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_COMPRESSED_ALPHA},
     {GL_ALPHA12, GL_ALPHA16}, {GL_ALPHA16F_ARB, GL_ALPHA32F_ARB}},
    {{10, 0, 0, 255}, {10, 10, 10, 255}, {0, 0, 0, 0, 1},
     {1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_COMPRESSED_LUMINANCE},
     {GL_LUMINANCE12, GL_LUMINANCE16}, {GL_LUMINANCE16F_ARB, GL_LUMINANCE32F_ARB}},
    {{10, 0, 0, 40}, {10, 10, 10, 40}, {0, 0, 0, 1, 1},
     {2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2, GL_LUMINANCE8_ALPHA8,
      GL_COMPRESSED_LUMINANCE_ALPHA},
     {GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12, GL_LUMINANCE16_ALPHA16},
     {GL_LUMINANCE_ALPHA16F_ARB, GL_LUMINANCE_ALPHA32F_ARB}},
    {{10, 0, 0, 255}, {10, 10, 10, 10}, {0, 0, 0, 0, 0, 1},
     {GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8, GL_COMPRESSED_INTENSITY},
     {GL_INTENSITY12, GL_INTENSITY16}, {GL_INTENSITY16F_ARB, GL_INTENSITY32F_ARB}},
    {{10, 0, 0, 255}, {10, 0, 0, 255}, {1}, {GL_RED, GL_R8, GL_COMPRESSED_RED}, {GL_R16}, {GL_R16F, GL_R32F}},
    {{10, 20, 0, 255}, {10, 20, 0, 255}, {1, 1}, {GL_RG, GL_RG8, GL_COMPRESSED_RG}, {GL_RG16}, {GL_RG16F, GL_RG32F}},
    {{10, 20, 30, 255}, {10, 20, 30, 255}, {1, 1, 1},
     {3, GL_RGB, GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB8, GL_COMPRESSED_RGB},
     {GL_RGB10, GL_RGB12, GL_RGB16}, {GL_RGB16F, GL_RGB32F}},
    {{10, 20, 30, 40}, {10, 20, 30, 40}, {1, 1, 1, 1},
     {4, GL_RGBA, GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA8, GL_COMPRESSED_RGBA},
     {GL_RGB10_A2, GL_RGBA12, GL_RGBA16}, {GL_RGBA16F, GL_RGBA32F}},
};

static void check_family(const struct family *family, const GLenum *formats, int least_bits) {
    static const GLenum SIZES[] = {GL_TEXTURE_RED_SIZE,   GL_TEXTURE_GREEN_SIZE,     GL_TEXTURE_BLUE_SIZE,
                                   GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE};
    for (; *formats; formats++) {
        define_1d(*formats, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(10, 20, 30, 40));
        CHECK_BYTES(texels(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_BYTE), family->returned, 4);
        for (size_t i = 0; i < COUNT(SIZES); i++) {
            int bits = level_parameter(GL_TEXTURE_1D, 0, SIZES[i]);
            CHECK_THAT(family->has[i] ? bits >= least_bits : !bits, "%#x has %d bits of %#x", *formats, bits, SIZES[i]);
        }
        fill_from(.5f, 0, 0);
        const GLubyte *color = family->sampled;
        CHECK_PIXEL(0, 0, color[0], color[1], color[2], color[3]);
    }
}

CASE(each_format_keeps_its_components) {
    use_texture(GL_TEXTURE_1D, GL_NEAREST);
    for (const struct family *family = FAMILIES; family < FAMILIES + COUNT(FAMILIES); family++) {
        check_family(family, family->bytes, 8);
        check_family(family, family->shorts, 16);
        check_family(family, family->floats, 16);
    }
}

CASE(twelve_and_sixteen_bits_keep_their_precision) {
    const GLushort color[] = {0x1234, 0xFEDC, 0x0001, 0x8000};
    const GLenum formats[] = {GL_RGBA12, GL_RGBA16};
    for (size_t i = 0; i < COUNT(formats); i++) {
        define_2d(formats[i], 1, 1, GL_RGBA, GL_UNSIGNED_SHORT, color);
        CHECK_BYTES(texels(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_SHORT), color, sizeof color);
        CHECK_ENUM(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), formats[i]);
    }
}

CASE(floats_are_not_clamped_and_halves_are_rounded) {
    define_1d(GL_RGB32F, 1, GL_RGB, GL_FLOAT, FLOATS(-3, 2049, .1f));
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, -3, 2049, .1, 1);
    define_1d(GL_RGB16F, 1, GL_RGB, GL_FLOAT, FLOATS(-3, 2049, .5f));
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, -3, 2048, .5, 1);
    CHECK_ENUM(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_RED_TYPE), GL_FLOAT);
    CHECK_ENUM(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_ALPHA_TYPE), GL_NONE);
}

CASE(depth_formats_keep_their_bits) {
    const GLenum formats[] = {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32};
    for (size_t i = 0; i < COUNT(formats); i++) {
        define_1d(formats[i], 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, WORDS(0x12345678));
        const GLuint *texel = texels(GL_TEXTURE_1D, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);
        CHECK_INT(*texel >> (16 - 8 * i), 0x12345678 >> (16 - 8 * i));
        CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_DEPTH_SIZE), 16 + 8 * i);
    }
}

CASE(new_depth_leaves_the_stencil_of_a_packed_texture) {
    define_2d(GL_DEPTH24_STENCIL8, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, WORDS(0x12345678));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(1));
    CHECK_BYTES(texels(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8), WORDS(0xFFFFFF78), 4);
}

CASE(depth_is_sampled_as_its_mode_says_and_compared_with_r) {
    define_1d(GL_DEPTH_COMPONENT, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(.4f));
    define_2d(GL_DEPTH_COMPONENT, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(.4f));
    for (GLenum target = GL_TEXTURE_1D; target <= GL_TEXTURE_2D; target++) {
        use_texture(target, GL_NEAREST);
        fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 102, 102, 102, 255);
        glTexParameteri(target, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
        fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 255, 255, 255, 102);
        glTexParameteri(target, GL_DEPTH_TEXTURE_MODE, GL_INTENSITY);
        glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        fill_from(0, .9f, .3f), CHECK_PIXEL(0, 0, 255, 255, 255, 255);
        fill_from(0, .1f, .5f), CHECK_PIXEL(0, 0, 0, 0, 0, 0);
        glTexParameteri(target, GL_TEXTURE_COMPARE_FUNC, GL_GREATER);
        fill_from(0, .1f, .5f), CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    }
}

CASE(srgb_is_stored_as_given_and_decoded_before_filtering) {
    const GLenum formats[] = {GL_SRGB,       GL_SRGB8,       GL_SLUMINANCE,       GL_SLUMINANCE8,
                              GL_SRGB_ALPHA, GL_SRGB8_ALPHA8, GL_SLUMINANCE_ALPHA, GL_SLUMINANCE8_ALPHA8};
    use_texture(GL_TEXTURE_1D, GL_LINEAR);
    for (size_t i = 0; i < COUNT(formats); i++) {
        define_1d(formats[i], 2, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, BYTES(0, 100, 188, 100));
        CHECK_TEXELS(GL_TEXTURE_1D, GL_RED, 0, 188);
        fill_from(.5f, 0, 0);
        CHECK_PIXEL_NEAR(0, 0, 1, 64, 64, 64, i < 4 ? 255 : 100);
    }
}

CASE(generic_formats_compress_where_they_can) {
    static const GLenum rows[][3] = {
        {GL_COMPRESSED_RGB, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB},
        {GL_COMPRESSED_RGBA, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA},
        {GL_COMPRESSED_SRGB, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, GL_RGB},
        {GL_COMPRESSED_SRGB_ALPHA, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, GL_RGBA},
        {GL_COMPRESSED_RED, GL_COMPRESSED_RED_RGTC1, GL_RED},
        {GL_COMPRESSED_RG, GL_COMPRESSED_RG_RGTC2, GL_RG},
        {GL_COMPRESSED_ALPHA, GL_ALPHA, GL_ALPHA},
        {GL_COMPRESSED_INTENSITY, GL_INTENSITY, GL_INTENSITY},
        {GL_COMPRESSED_SLUMINANCE, GL_LUMINANCE, GL_LUMINANCE},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        define_2d(rows[i][0], 6, 6, GL_RGBA, GL_FLOAT, NULL);
        CHECK_ENUM(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), rows[i][1]);
        CHECK_INT(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED), rows[i][1] != rows[i][2]);
        glTexImage2D(GL_TEXTURE_2D, 0, rows[i][0], 6, 6, 1, GL_RGBA, GL_FLOAT, NULL);
        CHECK_ENUM(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), rows[i][2]);
        define_1d(rows[i][0], 8, GL_RGBA, GL_FLOAT, NULL);
        CHECK_ENUM(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_INTERNAL_FORMAT), rows[i][2]);
        CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_COMPRESSED), false);
    }
}
