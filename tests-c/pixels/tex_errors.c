/* Each error of the image commands, which must leave the texture as it was. */
#include "pixels.h"

static const GLubyte DATA[1024];

static void define_textures(void) {
    define_1d(GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    define_2d(GL_RGBA, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
}

static void check_unchanged(void) {
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RGBA, 1, 2, 3, 4, 0xAB);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_RGBA, 1, 2, 3, 4, 0xAB);
}

#define KEEPS(error, call) (define_textures(), REFUSED(error, call), check_unchanged())
/* glTexImage1D and glTexImage2D, with a square image. */
#define BOTH_KEEP(error, level, internal_format, side, border, format, type)                            \
    (KEEPS(error, glTexImage1D(GL_TEXTURE_1D, level, internal_format, side, border, format, type, DATA)), \
     KEEPS(error, glTexImage2D(GL_TEXTURE_2D, level, internal_format, side, side, border, format, type, DATA)))

CASE(the_target_must_suit_the_command) {
    KEEPS(GL_INVALID_ENUM, glTexImage1D(GL_TEXTURE_2D, 0, GL_RGB, 2, 0, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_1D, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_CUBE_MAP, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_ENUM, glTexImage3D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 2, 2, 2, 0, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_ENUM, glTexSubImage2D(GL_PROXY_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_ENUM, glCopyTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGB, 0, 0, 2, 0));
    KEEPS(GL_INVALID_ENUM, glCopyTexImage1D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 2, 0));
}

CASE(format_and_type_must_be_known) {
    BOTH_KEEP(GL_INVALID_ENUM, 0, GL_RGB, 2, 0, GL_RGB8, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_ENUM, 0, GL_RGB, 2, 0, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
    BOTH_KEEP(GL_INVALID_ENUM, 0, GL_RGB, 2, 0, GL_RGB, GL_DOUBLE);
    BOTH_KEEP(GL_INVALID_ENUM, 0, GL_RGB, 2, 0, GL_RGB, GL_BITMAP);
    BOTH_KEEP(GL_INVALID_ENUM, 0, GL_DEPTH_STENCIL, 2, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT);
    KEEPS(GL_INVALID_ENUM, glTexSubImage1D(GL_TEXTURE_1D, 0, 0, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, DATA));
}

CASE(the_internal_format_must_be_known) {
    const GLenum formats[] = {0, 5, GL_BGRA, GL_GREEN, GL_STENCIL_INDEX, GL_COLOR_INDEX, -1};
    for (size_t i = 0; i < COUNT(formats); i++) BOTH_KEEP(GL_INVALID_VALUE, 0, formats[i], 2, 0, GL_RGB, GL_FLOAT);
}

CASE(level_size_and_border_have_limits) {
    BOTH_KEEP(GL_INVALID_VALUE, -1, GL_RGB, 2, 0, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 15, GL_RGB, 1, 0, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 14, GL_RGB, 2, 0, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 0, GL_RGB, -1, 0, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 0, GL_RGB, 16385, 0, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 0, GL_RGB, 16387, 1, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 0, GL_RGB, INT32_MAX, 0, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 0, GL_RGB, 1, 1, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 0, GL_RGB, 6, 2, GL_RGB, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_VALUE, 0, GL_RGB, 2, -1, GL_RGB, GL_FLOAT);
    KEEPS(GL_INVALID_VALUE, define_2d(GL_RGB, 2, -1, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_VALUE, define_2d(GL_RGB, 2, 16385, GL_RGB, GL_FLOAT, DATA));
}

CASE(faces_are_square_and_rectangles_are_plain) {
    REFUSED(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, 3, 2, 4, 0, GL_RGB, GL_FLOAT, DATA));
    REFUSED(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RGB, 0, 0, 2, 4, 0));
    REFUSED(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_RECTANGLE, 1, 3, 2, 2, 0, GL_RGB, GL_FLOAT, DATA));
    REFUSED(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_RECTANGLE, 0, 3, 4, 4, 1, GL_RGB, GL_FLOAT, DATA));
    REFUSED(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_RECTANGLE, 0, 3, 4, 4, 0, GL_COLOR_INDEX, GL_FLOAT, DATA));
}

CASE(a_packed_type_needs_its_format) {
    const GLenum of_three[] = {GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5,
                               GL_UNSIGNED_SHORT_5_6_5_REV};
    const GLenum of_four[] = {GL_UNSIGNED_SHORT_4_4_4_4,     GL_UNSIGNED_SHORT_4_4_4_4_REV, GL_UNSIGNED_SHORT_5_5_5_1,
                              GL_UNSIGNED_SHORT_1_5_5_5_REV, GL_UNSIGNED_INT_8_8_8_8,       GL_UNSIGNED_INT_8_8_8_8_REV,
                              GL_UNSIGNED_INT_10_10_10_2,    GL_UNSIGNED_INT_2_10_10_10_REV, GL_UNSIGNED_INT_24_8};
    for (size_t i = 0; i < COUNT(of_three); i++) {
        BOTH_KEEP(GL_INVALID_OPERATION, 0, GL_RGB, 2, 0, GL_RGBA, of_three[i]);
        BOTH_KEEP(GL_INVALID_OPERATION, 0, GL_RGB, 2, 0, GL_BGR, of_three[i]);
    }
    for (size_t i = 0; i < COUNT(of_four); i++) BOTH_KEEP(GL_INVALID_OPERATION, 0, GL_RGB, 2, 0, GL_RGB, of_four[i]);
}

CASE(depth_must_be_on_both_sides_and_in_a_flat_target) {
    BOTH_KEEP(GL_INVALID_OPERATION, 0, GL_RGB, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT);
    BOTH_KEEP(GL_INVALID_OPERATION, 0, GL_DEPTH_COMPONENT16, 2, 0, GL_RED, GL_FLOAT);
    KEEPS(GL_INVALID_OPERATION, glTexSubImage1D(GL_TEXTURE_1D, 0, 0, 1, GL_DEPTH_COMPONENT, GL_FLOAT, DATA));
    const GLenum depth = GL_DEPTH_COMPONENT;
    REFUSED(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, depth, 2, 2, 0, depth, GL_INT, DATA));
    REFUSED(GL_INVALID_OPERATION, glTexImage2D(GL_PROXY_TEXTURE_CUBE_MAP, 0, depth, 2, 2, 0, depth, GL_INT, DATA));
    REFUSED(GL_INVALID_OPERATION, glTexImage3D(GL_TEXTURE_3D, 0, depth, 2, 2, 2, 0, depth, GL_INT, DATA));
}

static void check_unpack_refused(GLsizei width, GLenum type, size_t offset) {
    REFUSED(GL_INVALID_OPERATION, define_1d(GL_RGBA, width, GL_RGBA, type, (void *)offset));
    REFUSED(GL_INVALID_OPERATION, define_2d(GL_RGBA, width, 1, GL_RGBA, type, (void *)offset));
    check_unchanged();
}

CASE(an_unpack_buffer_must_be_unmapped_long_enough_and_aligned) {
    define_textures();
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 32, DATA);
    check_unpack_refused(9, GL_UNSIGNED_BYTE, 0);
    check_unpack_refused(8, GL_UNSIGNED_BYTE, 1);
    check_unpack_refused(1, GL_UNSIGNED_BYTE, SIZE_MAX - 1);
    check_unpack_refused(1, GL_FLOAT, 2);
    check_unpack_refused(1, GL_UNSIGNED_SHORT_4_4_4_4, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, INT32_MAX);
    check_unpack_refused(1, GL_UNSIGNED_BYTE, 0);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
    glMapBuffer(GL_PIXEL_UNPACK_BUFFER, GL_READ_ONLY);
    check_unpack_refused(1, GL_UNSIGNED_BYTE, 0);
}

#define IN_PRIMITIVE(call) (glBegin(GL_POINTS), call, glEnd())

CASE(no_image_command_works_between_begin_and_end) {
    KEEPS(GL_INVALID_OPERATION, IN_PRIMITIVE(define_1d(GL_RGB, 2, GL_RGB, GL_FLOAT, DATA)));
    KEEPS(GL_INVALID_OPERATION, IN_PRIMITIVE(define_2d(GL_RGB, 2, 2, GL_RGB, GL_FLOAT, DATA)));
    KEEPS(GL_INVALID_OPERATION, IN_PRIMITIVE(glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 2, 0)));
}

CASE(a_sub_image_needs_a_level_that_holds_it) {
    KEEPS(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_OPERATION, glCopyTexSubImage1D(GL_TEXTURE_1D, 1, 0, 0, 0, 1));
    KEEPS(GL_INVALID_VALUE, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 1, 1, 1, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_VALUE, glTexSubImage2D(GL_TEXTURE_2D, 0, INT32_MAX, 0, INT32_MAX, 1, GL_RGB, GL_FLOAT, DATA));
    KEEPS(GL_INVALID_VALUE, glCopyTexSubImage1D(GL_TEXTURE_1D, 0, -1, 0, 0, 1));
    KEEPS(GL_NO_ERROR, glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 0, 0, GL_RGB, GL_FLOAT, DATA));
}

CASE(a_copy_checks_its_arguments) {
    KEEPS(GL_INVALID_VALUE, glCopyTexImage1D(GL_TEXTURE_1D, -1, GL_RGB, 0, 0, 2, 0));
    KEEPS(GL_INVALID_VALUE, glCopyTexImage1D(GL_TEXTURE_1D, 15, GL_RGB, 0, 0, 1, 0));
    KEEPS(GL_INVALID_VALUE, glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, -1, 0));
    KEEPS(GL_INVALID_VALUE, glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 16385, 0));
    KEEPS(GL_INVALID_VALUE, glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 6, 2));
    const GLenum formats[] = {1, 2, 3, 4, GL_BGRA, GL_COLOR_INDEX8_EXT};
    for (size_t i = 0; i < COUNT(formats); i++)
        KEEPS(GL_INVALID_ENUM, glCopyTexImage1D(GL_TEXTURE_1D, 0, formats[i], 0, 0, 2, 0));
}

CASE(queries_check_their_arguments) {
    GLint result[4];
    define_textures();
    REFUSED(GL_INVALID_ENUM, glGetTexImage(GL_PROXY_TEXTURE_2D, 0, GL_RGB, GL_INT, result));
    REFUSED(GL_INVALID_ENUM, glGetTexImage(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_INT, result));
    REFUSED(GL_INVALID_ENUM, glGetTexImage(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, GL_INT, result));
    REFUSED(GL_INVALID_VALUE, glGetTexImage(GL_TEXTURE_2D, 15, GL_RGB, GL_INT, result));
    REFUSED(GL_INVALID_OPERATION, glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_INT, result));
    REFUSED(GL_INVALID_OPERATION, glGetCompressedTexImage(GL_TEXTURE_2D, 0, result));
    REFUSED(GL_INVALID_OPERATION, level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
    REFUSED(GL_INVALID_ENUM, level_parameter(GL_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH));
    REFUSED(GL_INVALID_ENUM, level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_MIN_FILTER));
    REFUSED(GL_INVALID_VALUE, level_parameter(GL_TEXTURE_2D, -1, GL_TEXTURE_WIDTH));
}
