/* Targets, sizes, borders, proxies and mipmaps. */
#include "pixels.h"

CASE(a_level_starts_null) {
    CHECK_INT(level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
    CHECK_INT(level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_INTERNAL_FORMAT), 1);
    CHECK_INT(level_parameter(GL_PROXY_TEXTURE_1D, 0, GL_TEXTURE_INTERNAL_FORMAT), 1);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_RGBA, 0xAB);
}

CASE(the_first_texel_is_the_lower_left_one) {
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    define_2d(GL_LUMINANCE, 3, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, BYTES(10, 20, 30, 40, 50, 60));
    use_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_from(.1f, .1f, 0), CHECK_PIXEL(0, 0, 10, 10, 10, 255);
    fill_from(.9f, .1f, 0), CHECK_PIXEL(0, 0, 30, 30, 30, 255);
    fill_from(.5f, .9f, 0), CHECK_PIXEL(0, 0, 50, 50, 50, 255);
}

CASE(each_target_face_and_unit_has_its_own_image) {
    const GLenum targets[] = {GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_CUBE_MAP_POSITIVE_X,
                              GL_TEXTURE_CUBE_MAP_NEGATIVE_X, GL_TEXTURE_CUBE_MAP_POSITIVE_Y,
                              GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, GL_TEXTURE_CUBE_MAP_POSITIVE_Z,
                              GL_TEXTURE_CUBE_MAP_NEGATIVE_Z};
    for (size_t i = 0; i < COUNT(targets); i++)
        glTexImage2D(targets[i], 0, GL_ALPHA, 1, 1, 0, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(i));
    glActiveTexture(GL_TEXTURE5), glBindTexture(GL_TEXTURE_2D, 1);
    define_2d(GL_ALPHA, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(99));
    glActiveTexture(GL_TEXTURE0);
    for (size_t i = 0; i < COUNT(targets); i++) CHECK_TEXELS(targets[i], GL_ALPHA, i);
}

CASE(null_data_reads_as_zeros_even_after_an_image_of_the_same_size) {
    define_2d(GL_RGBA, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    define_2d(GL_RGBA, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_RGBA, 0, 0, 0, 0);
    define_2d(GL_RGB16, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    CHECK_TEXELS(GL_TEXTURE_2D, GL_RGBA, 0, 0, 0, 255, 1, 2, 3, 255);
}

CASE(size_zero_turns_texturing_off) {
    glColor3f(0, 1, 0);
    use_texture(GL_TEXTURE_1D, GL_NEAREST);
    define_1d(GL_RGB, 1, GL_RGB, GL_UNSIGNED_BYTE, BYTES(255, 0, 0));
    fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 255, 0, 0, 255);
    /* The null texture of a higher priority hides the other target too. */
    use_texture(GL_TEXTURE_2D, GL_NEAREST);
    define_2d(GL_RGB, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 0, 255, 0, 255);
    glDisable(GL_TEXTURE_2D);
    define_1d(GL_RGB, 0, GL_RGB, GL_UNSIGNED_BYTE, BYTES(0));
    fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 0, 255, 0, 255);
}

CASE(the_largest_sizes_are_accepted) {
    CHECK_GET(GL_MAX_TEXTURE_SIZE, 16384), CHECK_GET(GL_MAX_3D_TEXTURE_SIZE, 2048);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 16386, 1, GL_RGBA, GL_FLOAT, NULL);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 16386);
    glTexImage2D(GL_TEXTURE_2D, 14, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 3, 1, 2048, 0, GL_RGBA, GL_FLOAT, NULL);
    CHECK_INT(level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_DEPTH), 2048);
}

CASE(a_border_is_stored_reported_and_addressed_from_minus_one) {
    glTexImage1D(GL_TEXTURE_1D, 0, GL_ALPHA, 4, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(1, 2, 3, 4));
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 4);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_HEIGHT), 1);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_BORDER), 1);
    glTexSubImage1D(GL_TEXTURE_1D, 0, -1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(9));
    glTexSubImage1D(GL_TEXTURE_1D, 0, 2, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(8));
    CHECK_TEXELS(GL_TEXTURE_1D, GL_ALPHA, 9, 2, 3, 8);
    REFUSED(GL_INVALID_VALUE, glTexSubImage1D(GL_TEXTURE_1D, 0, -2, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(9)));
    REFUSED(GL_INVALID_VALUE, glTexSubImage1D(GL_TEXTURE_1D, 0, 2, 2, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(9, 9)));

    glTexImage3D(GL_TEXTURE_3D, 0, GL_ALPHA, 3, 3, 3, 1, GL_ALPHA, GL_UNSIGNED_BYTE, NULL);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 1, 0, -1, 1, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(7));
    CHECK_TEXELS(GL_TEXTURE_3D, GL_ALPHA, 0, 0, 0, 0, 0, 7, 0);
}

CASE(a_border_is_sampled_in_place_of_the_border_colour) {
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 3, 3, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(0, 20, 0, 40, 100, 200, 0, 60, 0));
    use_texture(GL_TEXTURE_2D, GL_LINEAR);
    fill_from(0, .5f, 0), CHECK_PIXEL(0, 0, 100, 100, 100, 255);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
    fill_from(-3, .5f, 0), CHECK_PIXEL_NEAR(0, 0, 1, 70, 70, 70, 255);
    fill_from(1, .5f, 0), CHECK_PIXEL_NEAR(0, 0, 1, 150, 150, 150, 255);
    fill_from(.5f, 9, 0), CHECK_PIXEL(0, 0, 60, 60, 60, 255);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    fill_from(1, .5f, 0), CHECK_PIXEL(0, 0, 100, 100, 100, 255);
}

static void check_clamped_edge(int expected) {
    define_1d(GL_LUMINANCE, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(200));
    use_texture(GL_TEXTURE_1D, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    fill_from(1, 0, 0), CHECK_PIXEL_NEAR(0, 0, 1, expected, expected, expected, 255);
    CHECK_ENUM(texture_parameter(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S), GL_CLAMP);
}

CASE(clamp_mixes_in_the_border_colour) { check_clamped_edge(100); }

BARE_CASE(a_setting_makes_clamp_stop_at_the_edge) {
    setenv("RELICGL_OLD_CLAMP", "1", 1);
    open_context(SIZE, SIZE, NULL);
    check_clamped_edge(200);
}

CASE(a_proxy_reads_no_data_and_changes_no_texture) {
    glTexImage2D(GL_PROXY_TEXTURE_2D, 1, GL_LUMINANCE16, 10, 6, 1, GL_RGBA, GL_FLOAT, (void *)1);
    CHECK_INT(level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 10);
    CHECK_INT(level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_BORDER), 1);
    CHECK_INT(level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_LUMINANCE_SIZE), 16);
    CHECK_INT(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 0);
}

static void check_zeroed(GLenum proxy) {
    const GLenum names[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_INTERNAL_FORMAT, GL_TEXTURE_RED_SIZE};
    for (size_t i = 0; i < COUNT(names); i++) CHECK_INT(level_parameter(proxy, 0, names[i]), 0);
}

CASE(a_proxy_that_does_not_fit_is_zeroed_without_an_error) {
    glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 16384, 0, GL_RGBA, GL_FLOAT, NULL);
    CHECK_INT(level_parameter(GL_PROXY_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 16384);
    glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 16385, 0, GL_RGBA, GL_FLOAT, NULL);
    check_zeroed(GL_PROXY_TEXTURE_1D);
    glTexImage2D(GL_PROXY_TEXTURE_CUBE_MAP, 0, GL_RGBA, 4, 8, 0, GL_RGBA, GL_FLOAT, NULL);
    check_zeroed(GL_PROXY_TEXTURE_CUBE_MAP);
    glTexImage2D(GL_PROXY_TEXTURE_RECTANGLE, 0, GL_RGBA, INT32_MAX, INT32_MAX, 0, GL_RGBA, GL_FLOAT, NULL);
    check_zeroed(GL_PROXY_TEXTURE_RECTANGLE);
    glTexImage3D(GL_PROXY_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, GL_FLOAT, NULL);
    check_zeroed(GL_PROXY_TEXTURE_3D);
    REFUSED(GL_OUT_OF_MEMORY, glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, GL_FLOAT, NULL));
}

static void define_level(GLint level, GLenum format, GLsizei width) {
    glTexImage1D(GL_TEXTURE_1D, level, format, width, 0, GL_RED, GL_UNSIGNED_BYTE, BYTES(50, 50, 50, 50, 50));
}

static bool is_complete(void) {
    fill_from(0, 0, 0);
    return count_pixels(255, 255, 255, 255) == 0;
}

CASE(a_mipmap_needs_every_level_in_one_format) {
    glEnable(GL_TEXTURE_1D);
    define_level(0, GL_RGB, 5), define_level(1, GL_RGB, 2), CHECK(!is_complete());
    define_level(2, 3, 1), CHECK(is_complete());
    define_level(2, GL_RGB8, 1), CHECK(!is_complete());
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MAX_LEVEL, 1), CHECK(is_complete());
    define_level(1, GL_RGB, 3), CHECK(!is_complete());
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_BASE_LEVEL, 1), CHECK(is_complete());
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_BASE_LEVEL, 2), CHECK(!is_complete());
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_BASE_LEVEL, INT32_MAX), CHECK(!is_complete());
}

CASE(mipmaps_follow_each_change_of_the_base_level) {
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    define_2d(GL_ALPHA, 4, 2, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(0, 8, 16, 24, 32, 40, 48, 56));
    CHECK_LEVEL(GL_TEXTURE_2D, 1, GL_ALPHA, 20, 36), CHECK_LEVEL(GL_TEXTURE_2D, 2, GL_ALPHA, 28);
    CHECK_INT(level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(80));
    CHECK_LEVEL(GL_TEXTURE_2D, 2, GL_ALPHA, 38);
    glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, BYTES(0));
    CHECK_LEVEL(GL_TEXTURE_2D, 2, GL_ALPHA, 38);
}

CASE(generate_mipmap_keeps_the_format_and_the_border) {
    glTexImage1D(GL_TEXTURE_1D, 0, GL_R32F, 4, 1, GL_RED, GL_FLOAT, FLOATS(-9, 2, 5, 9));
    glGenerateMipmap(GL_TEXTURE_1D);
    CHECK_FLOATS(texels(GL_TEXTURE_1D, 1, GL_RED, GL_FLOAT), -9, 3.5, 9);
    define_2d(GL_DEPTH_COMPONENT16, 2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(.25f, .75f));
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_FLOATS(texels(GL_TEXTURE_2D, 1, GL_DEPTH_COMPONENT, GL_FLOAT), .5);
    REFUSED(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_CUBE_MAP));
    REFUSED(GL_INVALID_ENUM, glGenerateMipmap(GL_TEXTURE_RECTANGLE));
}

CASE(a_draw_keeps_the_texels_that_it_was_given) {
    use_texture(GL_TEXTURE_1D, GL_NEAREST);
    use_pixel_coordinates();
    for (int x = 0; x < 8; x++) {
        const GLubyte color[] = {30 * x, 0, 0};
        if (x % 3 == 0) define_1d(GL_RGB, 1, GL_RGB, GL_UNSIGNED_BYTE, color);
        else glTexSubImage1D(GL_TEXTURE_1D, 0, 0, 1, GL_RGB, GL_UNSIGNED_BYTE, color);
        glRecti(x, 0, x + 1, 1);
    }
    for (int x = 0; x < 8; x++) CHECK_PIXEL(x, 0, 30 * x, 0, 0, 255);
}
