/* Texture images that come from the framebuffer. */
#include "pixels.h"

static void paint_row(void) {
    for (int x = 0; x < 4; x++) paint(10 + x, 7, 1, 1, 10 * x + 10, 100, 150, 200);
}

static void copy_row(GLenum format, GLsizei width) { glCopyTexImage1D(GL_TEXTURE_1D, 0, format, 10, 7, width, 0); }

CASE(the_row_goes_left_to_right_into_its_level) {
    paint_row();
    glCopyTexImage1D(GL_TEXTURE_1D, 2, GL_RGBA, 11, 7, 3, 0);
    CHECK_LEVEL(GL_TEXTURE_1D, 2, GL_RGBA, 20, 100, 150, 200, 30, 100, 150, 200, 40, 100, 150, 200, 0xAB);
}

CASE(the_border_is_part_of_the_row) {
    paint_row();
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 10, 7, 4, 1);
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RED, 10, 20, 30, 40, 0xAB);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_BORDER), 1);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_HEIGHT), 1);
}

CASE(the_internal_format_selects_components_and_srgb_converts_nothing) {
    static const struct {
        GLubyte expected[4];
        GLenum formats[8];
    } rows[] = {
        {{0, 0, 0, 200}, {GL_ALPHA, GL_ALPHA12, GL_COMPRESSED_ALPHA}},
        {{10, 0, 0, 255}, {GL_LUMINANCE, GL_INTENSITY16, GL_RED, GL_COMPRESSED_RED, GL_SLUMINANCE8}},
        {{10, 0, 0, 200}, {GL_LUMINANCE_ALPHA, GL_SLUMINANCE8_ALPHA8, GL_COMPRESSED_LUMINANCE_ALPHA}},
        {{10, 100, 0, 255}, {GL_RG, GL_COMPRESSED_RG}},
        {{10, 100, 150, 255}, {GL_RGB, GL_R3_G3_B2, GL_SRGB, GL_SRGB8, GL_COMPRESSED_RGB, GL_COMPRESSED_SRGB}},
        {{10, 100, 150, 200}, {GL_RGBA16, GL_SRGB8_ALPHA8, GL_COMPRESSED_RGBA, GL_COMPRESSED_SRGB_ALPHA}},
    };
    paint_row();
    for (size_t i = 0; i < COUNT(rows); i++)
        for (const GLenum *format = rows[i].formats; *format; format++) {
            copy_row(*format, 1);
            CHECK_BYTES(texels(GL_TEXTURE_1D, 0, GL_RGBA, GL_UNSIGNED_BYTE), rows[i].expected, 4);
        }
}

CASE(the_transfer_applies_and_the_storage_modes_do_not) {
    paint_row();
    glPixelTransferf(GL_RED_SCALE, 10), glPixelTransferf(GL_GREEN_BIAS, -1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 1, NULL);
    copy_row(GL_RG, 3);
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RG, 100, 0, 200, 0, 255, 0);
}

CASE(width_zero_gives_the_null_texture) {
    copy_row(GL_RGB, 4), copy_row(GL_RGB, 0);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 0);
}

CASE(pixels_outside_the_window_are_harmless) {
    paint(0, 0, SIZE, SIZE, 50, 0, 0, 0);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RED, -2, 0, 4, 0);
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RED, 0, 0, 50, 50);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RED, INT32_MAX, INT32_MIN, 4, 0);
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RED, 0, 0, 0, 0);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 1, SIZE - 1, 0, 3);
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RED, 0, 50, 0, 0);
}

CASE(depth_formats_take_the_depth_buffer) {
    const GLenum formats[] = {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32};
    glClearDepth(.5), glClearStencil(7), glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glPixelTransferf(GL_DEPTH_BIAS, .25f);
    for (size_t i = 0; i < COUNT(formats); i++) {
        copy_row(formats[i], 2);
        CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, GL_DEPTH_COMPONENT, .75, .75);
    }
    copy_row(GL_DEPTH24_STENCIL8, 1);
    CHECK_INT(*(const GLuint *)texels(GL_TEXTURE_1D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8) & 0xFF, 7);
}

static void draw_to_texture(void) {
    GLuint framebuffer;
    glBindTexture(GL_TEXTURE_2D, 1);
    define_2d(GL_RGB, 4, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    glGenFramebuffers(1, &framebuffer), glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
}

CASE(the_read_framebuffer_must_have_the_buffer) {
    draw_to_texture();
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 2, 0, 1, 0);
    REFUSED(GL_INVALID_OPERATION, copy_row(GL_DEPTH_COMPONENT, 1));
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RGBA, 3, 0, 0, 255);
}

CASE(a_texture_can_be_copied_onto_itself) {
    draw_to_texture();
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 0, 0, 3, 1);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_RED, 1, 1, 2, 3);
}

CASE(a_rectangle_goes_into_a_slice) {
    paint_row();
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RED, 2, 2, 2, 0, GL_RED, GL_FLOAT, NULL);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 1, 1, 12, 7, 2, 1);
    CHECK_TEXELS(GL_TEXTURE_3D, GL_RED, 0, 0, 0, 0, 0, 0, 30, 40);
}
