/* The formats and types in which glTexImage takes pixels, and the pixel transfer that they go through. */
#include "pixels.h"

#define UPLOAD(format, type, data) define_1d(GL_RGBA8, 1, format, type, data)
#define CHECK_TEXEL(...) CHECK_TEXELS(GL_TEXTURE_1D, GL_RGBA, __VA_ARGS__)

CASE(each_format_is_expanded_to_rgba) {
    static const struct {
        GLenum format;
        GLubyte expected[4];
    } rows[] = {
        {GL_RED, {10, 0, 0, 255}},          {GL_GREEN, {0, 10, 0, 255}},
        {GL_BLUE, {0, 0, 10, 255}},         {GL_ALPHA, {0, 0, 0, 10}},
        {GL_RG, {10, 20, 0, 255}},          {GL_RGB, {10, 20, 30, 255}},
        {GL_BGR, {30, 20, 10, 255}},        {GL_RGBA, {10, 20, 30, 40}},
        {GL_BGRA, {30, 20, 10, 40}},        {GL_ABGR_EXT, {40, 30, 20, 10}},
        {GL_LUMINANCE, {10, 10, 10, 255}},  {GL_LUMINANCE_ALPHA, {10, 10, 10, 20}},
        {GL_INTENSITY, {10, 10, 10, 10}},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        UPLOAD(rows[i].format, GL_UNSIGNED_BYTE, BYTES(10, 20, 30, 40));
        CHECK_BYTES(texels(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_BYTE), rows[i].expected, 4);
        define_2d(GL_RGBA8, 1, 1, rows[i].format, GL_FLOAT, FLOATS(10 / 255., 20 / 255., 30 / 255., 40 / 255.));
        CHECK_BYTES(texels(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE), rows[i].expected, 4);
    }
}

CASE(intensity_is_a_format_for_textures_alone) {
    GLubyte pixel[4] = {0};
    REFUSED(GL_INVALID_ENUM, glDrawPixels(1, 1, GL_INTENSITY, GL_UNSIGNED_BYTE, pixel));
    REFUSED(GL_INVALID_ENUM, glReadPixels(0, 0, 1, 1, GL_INTENSITY, GL_UNSIGNED_BYTE, pixel));
    REFUSED(GL_INVALID_ENUM, glGetTexImage(GL_TEXTURE_2D, 0, GL_INTENSITY, GL_UNSIGNED_BYTE, pixel));
}

BARE_CASE(strict_mode_refuses_intensity) {
    setenv("RELICGL_STRICT", "1", 1);
    open_context(SIZE, SIZE, NULL);
    REFUSED(GL_INVALID_ENUM, UPLOAD(GL_INTENSITY, GL_UNSIGNED_BYTE, BYTES(10)));
}

CASE(scalar_types_span_their_range) {
    define_1d(GL_RGBA32F, 1, GL_RGBA, GL_BYTE, (GLbyte[]){-128, -1, 63, 127});
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, -1, -1 / 255., 127 / 255., 1);
    define_1d(GL_RGBA32F, 1, GL_RGBA, GL_SHORT, (GLshort[]){-32768, 0, 16384, 32767});
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, -1, 0, .5, 1);
    define_1d(GL_RGBA32F, 1, GL_RGBA, GL_INT, (GLint[]){INT32_MIN, 0, 1 << 30, INT32_MAX});
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, -1, 0, .5, 1);
    define_1d(GL_RGBA32F, 1, GL_RGBA, GL_UNSIGNED_SHORT, SHORTS(0, 0x4000, 0x8000, 0xFFFF));
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, 0, .25, .5, 1);
    define_1d(GL_RGBA32F, 1, GL_RGBA, GL_UNSIGNED_INT, WORDS(0, 1u << 30, 1u << 31, UINT32_MAX));
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, 0, .25, .5, 1);
    define_1d(GL_RGBA32F, 1, GL_RGBA, GL_HALF_FLOAT, SHORTS(0xC000, 0, 0x3800, 0x4500));
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, -2, 0, .5, 5);
}

CASE(components_are_clamped_and_rounded_to_nearest) {
    UPLOAD(GL_RGBA, GL_FLOAT, FLOATS(-3, 10.4 / 255, 10.6 / 255, 7));
    CHECK_TEXEL(0, 10, 11, 255);
    UPLOAD(GL_RGBA, GL_BYTE, ((GLbyte[]){-100, 0, 50, 127}));
    CHECK_TEXEL(0, 1, 101, 255);
}

CASE(packed_types_place_their_fields_as_named) {
    /* Each word has fields of 1, 2, 3 and 1 in component order. */
    static const struct {
        GLenum type;
        int size;
        GLuint word;
        double max[4];
    } rows[] = {
        {GL_UNSIGNED_BYTE_3_3_2, 1, 1 << 5 | 2 << 2 | 3, {7, 7, 3, 1}},
        {GL_UNSIGNED_BYTE_2_3_3_REV, 1, 1 | 2 << 3 | 3 << 6, {7, 7, 3, 1}},
        {GL_UNSIGNED_SHORT_5_6_5, 2, 1 << 11 | 2 << 5 | 3, {31, 63, 31, 1}},
        {GL_UNSIGNED_SHORT_5_6_5_REV, 2, 1 | 2 << 5 | 3 << 11, {31, 63, 31, 1}},
        {GL_UNSIGNED_SHORT_4_4_4_4, 2, 0x1231, {15, 15, 15, 15}},
        {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2, 0x1321, {15, 15, 15, 15}},
        {GL_UNSIGNED_SHORT_5_5_5_1, 2, 1 << 11 | 2 << 6 | 3 << 1 | 1, {31, 31, 31, 1}},
        {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2, 1 | 2 << 5 | 3 << 10 | 1 << 15, {31, 31, 31, 1}},
        {GL_UNSIGNED_INT_8_8_8_8, 4, 0x01020301, {255, 255, 255, 255}},
        {GL_UNSIGNED_INT_8_8_8_8_REV, 4, 0x01030201, {255, 255, 255, 255}},
        {GL_UNSIGNED_INT_10_10_10_2, 4, 1 << 22 | 2 << 12 | 3 << 2 | 1, {1023, 1023, 1023, 3}},
        {GL_UNSIGNED_INT_2_10_10_10_REV, 4, 1 | 2 << 10 | 3 << 20 | 1 << 30, {1023, 1023, 1023, 3}},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        const double *max = rows[i].max;
        GLenum format = i < 4 ? GL_RGB : GL_RGBA;
        define_1d(GL_RGBA16, 1, format, rows[i].type, &rows[i].word);
        CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, 1 / max[0], 2 / max[1], 3 / max[2], 1 / max[3]);
        CHECK_BYTES(texels(GL_TEXTURE_1D, 0, format, rows[i].type), &rows[i].word, rows[i].size);
        if (format == GL_RGB) continue;
        define_1d(GL_RGBA16, 1, GL_BGRA, rows[i].type, &rows[i].word);
        CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_RGBA, 3 / max[2], 2 / max[1], 1 / max[0], 1 / max[3]);
    }
}

CASE(scale_and_bias_apply_after_the_expansion) {
    glPixelTransferf(GL_RED_SCALE, .5f), glPixelTransferf(GL_GREEN_BIAS, .2f);
    glPixelTransferf(GL_BLUE_SCALE, 4), glPixelTransferf(GL_ALPHA_BIAS, -.4f);
    UPLOAD(GL_LUMINANCE, GL_UNSIGNED_BYTE, BYTES(100));
    CHECK_TEXEL(50, 151, 255, 153);
    UPLOAD(GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(100));
    CHECK_TEXEL(0, 51, 0, 0);
}

CASE(colour_maps_follow_scale_and_bias) {
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, FLOATS(1, .2f, 0));
    glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 2, SHORTS(0, 0x6666));
    glPixelMapuiv(GL_PIXEL_MAP_A_TO_A, 1, WORDS(UINT32_MAX));
    glPixelTransferf(GL_RED_SCALE, .5f);
    UPLOAD(GL_RGBA, GL_UNSIGNED_BYTE, BYTES(254, 128, 200, 0));
    CHECK_TEXEL(127, 128, 200, 0);
    glPixelTransferi(GL_MAP_COLOR, 1);
    UPLOAD(GL_RGBA, GL_UNSIGNED_BYTE, BYTES(254, 128, 200, 0));
    CHECK_TEXEL(51, 102, 0, 255);
}

static void map_indices(void) {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 8, FLOATS(0, .2f, .4f, .6f, .8f, 1, 0, 0));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, FLOATS(0, 1));
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 1, FLOATS(1));
}

CASE(indices_are_shifted_offset_and_mapped_but_not_scaled) {
    map_indices();
    glPixelTransferf(GL_RED_SCALE, 0);
    UPLOAD(GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(8 + 3));
    CHECK_TEXEL(153, 255, 0, 255);
    glPixelTransferi(GL_INDEX_SHIFT, -2), glPixelTransferi(GL_INDEX_OFFSET, 1);
    UPLOAD(GL_COLOR_INDEX, GL_UNSIGNED_SHORT, SHORTS(13));
    CHECK_TEXEL(204, 0, 0, 255);
    glPixelTransferi(GL_INDEX_SHIFT, 1), glPixelTransferi(GL_INDEX_OFFSET, -1);
    UPLOAD(GL_COLOR_INDEX, GL_FLOAT, FLOATS(1.5f));
    CHECK_TEXEL(102, 0, 0, 255);
}

CASE(bitmaps_are_indices_of_one_bit) {
    map_indices();
    define_1d(GL_RGBA, 4, GL_COLOR_INDEX, GL_BITMAP, BYTES(0xB2));
    CHECK_TEXELS(GL_TEXTURE_1D, GL_GREEN, 255, 0, 255, 255);
    glPixelStorei(GL_UNPACK_LSB_FIRST, 1);
    define_1d(GL_RGBA, 4, GL_COLOR_INDEX, GL_BITMAP, BYTES(0xB2));
    CHECK_TEXELS(GL_TEXTURE_1D, GL_GREEN, 0, 255, 0, 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 6);
    define_2d(GL_RGBA, 3, 2, GL_COLOR_INDEX, GL_BITMAP, BYTES(0x80, 1, 0, 0, 0x40, 0));
    CHECK_TEXELS(GL_TEXTURE_2D, GL_GREEN, 0, 255, 255, 255, 0, 0);
}

CASE(depth_is_scaled_biased_and_clamped) {
    glPixelTransferf(GL_DEPTH_SCALE, 2), glPixelTransferf(GL_DEPTH_BIAS, -.25f), glPixelTransferf(GL_RED_SCALE, 0);
    define_1d(GL_DEPTH_COMPONENT, 3, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0, .5f, .9f));
    CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_DEPTH_COMPONENT, 0, .75, 1);
}

CASE(queries_skip_the_transfer) {
    UPLOAD(GL_RGBA, GL_UNSIGNED_BYTE, BYTES(10, 20, 30, 40));
    glPixelTransferf(GL_RED_SCALE, 0);
    CHECK_TEXEL(10, 20, 30, 40);
    CHECK_TEXELS(GL_TEXTURE_1D, GL_LUMINANCE_ALPHA, 10, 40);
}

CASE(pixel_maps_are_checked_and_returned_in_each_type) {
    GLushort shorts[2];
    GLuint words[2];
    GLfloat floats[2];
    glPixelMapfv(GL_PIXEL_MAP_I_TO_B, 2, FLOATS(-1, 2));
    glGetPixelMapusv(GL_PIXEL_MAP_I_TO_B, shorts), glGetPixelMapuiv(GL_PIXEL_MAP_I_TO_B, words);
    CHECK(shorts[0] == 0 && shorts[1] == 0xFFFF && words[0] == 0 && words[1] == UINT32_MAX);
    glPixelMapusv(GL_PIXEL_MAP_I_TO_I, 2, SHORTS(7, 300));
    glGetPixelMapfv(GL_PIXEL_MAP_I_TO_I, floats);
    CHECK_FLOATS(floats, 7, 300);
    glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 2, FLOATS(1.4f, 1.6f));
    glGetPixelMapfv(GL_PIXEL_MAP_S_TO_S, floats);
    CHECK_FLOATS(floats, 1, 2);
    REFUSED(GL_INVALID_VALUE, glPixelMapfv(GL_PIXEL_MAP_I_TO_B, 3, FLOATS(0, 0, 0)));
    REFUSED(GL_INVALID_VALUE, glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 0, floats));
    REFUSED(GL_INVALID_VALUE, glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 1 << 20, floats));
    REFUSED(GL_INVALID_ENUM, glPixelMapfv(GL_RED, 1, floats));
    CHECK_GET(GL_PIXEL_MAP_I_TO_B_SIZE, 2);
    CHECK_GET(GL_PIXEL_MAP_R_TO_R_SIZE, 1);
}

CASE(modes_belong_to_their_attribute_groups) {
    glPushAttrib(GL_PIXEL_MODE_BIT), glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_BIAS, .5f), glPixelZoom(2, 3), glEnable(GL_MINMAX);
    glPixelStoref(GL_PACK_SKIP_ROWS, 2.6f), bind_new_buffer(GL_PIXEL_PACK_BUFFER, 4, NULL);
    CHECK_GET_FLOATS(GL_POST_COLOR_MATRIX_BLUE_BIAS, .5), CHECK_GET(GL_ZOOM_Y, 3), CHECK_GET(GL_PACK_SKIP_ROWS, 3);
    glPopAttrib(), glPopClientAttrib();
    CHECK_GET_FLOATS(GL_POST_COLOR_MATRIX_BLUE_BIAS, 0), CHECK_GET(GL_ZOOM_Y, 1), CHECK_GET(GL_MINMAX, 0);
    CHECK_GET(GL_PACK_SKIP_ROWS, 0), CHECK_GET(GL_PIXEL_PACK_BUFFER_BINDING, 0);
}
