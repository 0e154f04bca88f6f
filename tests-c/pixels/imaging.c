/* Each stage of the imaging subset, and their order. */
#include "pixels.h"

#define UPLOAD(...) define_1d(GL_RGBA32F, COUNT(FLOATS(__VA_ARGS__)) / 4, GL_RGBA, GL_FLOAT, FLOATS(__VA_ARGS__))
#define UPLOAD_GREYS(...) define_1d(GL_RGBA32F, COUNT(FLOATS(__VA_ARGS__)), GL_LUMINANCE, GL_FLOAT, FLOATS(__VA_ARGS__))
#define CHECK_RESULT(format, ...) CHECK_FLOAT_TEXELS(GL_TEXTURE_1D, format, __VA_ARGS__)

static GLint table_parameter(GLenum target, GLenum name) {
    GLint value = -1;
    glGetColorTableParameteriv(target, name, &value);
    return value;
}

CASE(a_table_replaces_the_components_that_it_has) {
    static const struct {
        GLenum format;
        double expected[4];
    } rows[] = {
        {GL_ALPHA, {0, 1, .4, .9}},           {GL_LUMINANCE, {.1, .6, .1, .7}}, {GL_LUMINANCE_ALPHA, {.1, .6, .1, .9}},
        {GL_INTENSITY, {.1, .6, .1, .6}},     {GL_RGB, {.1, .7, .3, .7}},       {GL_RGBA, {.1, .7, .3, .9}},
    };
    for (GLenum target = GL_COLOR_TABLE; target <= GL_POST_COLOR_MATRIX_COLOR_TABLE; target++) {
        glEnable(target);
        UPLOAD(0, 1, .4, .7), CHECK_RESULT(GL_RGBA, 0, 1, .4, .7);
        for (size_t i = 0; i < COUNT(rows); i++) {
            glColorTable(target, rows[i].format, 2, GL_RGBA, GL_FLOAT, FLOATS(.1, .2, .3, .4, .6, .7, .8, .9));
            UPLOAD(0, 1, .4, .7);
            check_floats(HERE, texels(GL_TEXTURE_1D, 0, GL_RGBA, GL_FLOAT), rows[i].expected, 4);
        }
        glDisable(target);
    }
}

CASE(a_table_has_its_own_scale_and_bias_and_can_change_in_part) {
    float result[16];
    glPixelTransferf(GL_RED_SCALE, 0);
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, FLOATS(2, 1, 1, 1));
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, FLOATS(.1, 0, 0, 0));
    glColorTable(GL_COLOR_TABLE, GL_LUMINANCE8, 4, GL_RED, GL_FLOAT, FLOATS(-1, .1, .2, .9));
    glColorSubTable(GL_COLOR_TABLE, 1, 1, GL_RED, GL_FLOAT, FLOATS(.3));
    paint(0, 0, 1, 1, 51, 0, 0, 0), glCopyColorSubTable(GL_COLOR_TABLE, 2, 0, 0, 1);
    glGetColorTable(GL_COLOR_TABLE, GL_RG, GL_FLOAT, result);
    CHECK_FLOATS(result, 0, 0, .7, 0, .5, 0, 1, 0);
    CHECK_ENUM(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_FORMAT), GL_LUMINANCE8);
    CHECK_INT(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_RED_SIZE), 0);
    CHECK(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_LUMINANCE_SIZE) >= 8);
    glCopyColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGB, 0, 0, 1);
    glGetColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGBA, GL_FLOAT, result);
    CHECK_FLOATS(result, .2, 0, 0, 1);
}

CASE(tables_are_checked_and_have_proxies) {
    const float data[16] = {0};
    REFUSED(GL_INVALID_VALUE, glColorTable(GL_COLOR_TABLE, GL_RGB, 3, GL_RGB, GL_FLOAT, data));
    REFUSED(GL_INVALID_VALUE, glColorSubTable(GL_COLOR_TABLE, 0, 1, GL_RGB, GL_FLOAT, data));
    REFUSED(GL_INVALID_ENUM, glColorTable(GL_COLOR_TABLE, GL_DEPTH_COMPONENT, 2, GL_RGB, GL_FLOAT, data));
    REFUSED(GL_INVALID_ENUM, glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_COLOR_INDEX, GL_FLOAT, data));
    REFUSED(GL_TABLE_TOO_LARGE, glColorTable(GL_COLOR_TABLE, GL_RGB, 1 << 24, GL_RGB, GL_FLOAT, data));
    REFUSED(GL_INVALID_ENUM, glGetColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, GL_FLOAT, NULL));
    glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 256, GL_RGB, GL_FLOAT, NULL);
    CHECK_INT(table_parameter(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 256);
    CHECK_INT(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 0);
    glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 1 << 24, GL_RGB, GL_FLOAT, NULL);
    CHECK_INT(table_parameter(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 0);
    CHECK_INT(table_parameter(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_FORMAT), 0);
}

static void use_1d_filter(GLenum border_mode) {
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_LUMINANCE, 3, GL_RED, GL_FLOAT, FLOATS(1, 10, -100));
    glConvolutionParameteri(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_MODE, border_mode);
    glEnable(GL_CONVOLUTION_1D);
}

CASE(reduce_shrinks_the_texture) {
    use_1d_filter(GL_REDUCE);
    UPLOAD_GREYS(1, 2, 3, 4);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 2);
    CHECK_RESULT(GL_RGBA, -279, -279, -279, 1, -368, -368, -368, 1);
    define_1d(GL_RGB, 16386, GL_RGB, GL_FLOAT, NULL);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 16384);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, -3, 0, 10, 0);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 8);
    UPLOAD_GREYS(1, 2);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 0);
    define_1d(GL_DEPTH_COMPONENT, 4, GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 4);
    define_2d(GL_RGB, 4, 1, GL_RGB, GL_FLOAT, NULL);
    CHECK_INT(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 4);
}

CASE(the_other_border_modes_keep_the_size) {
    use_1d_filter(GL_REPLICATE_BORDER);
    UPLOAD_GREYS(1, 2, 3), CHECK_RESULT(GL_RED, -189, -279, -268);
    use_1d_filter(GL_CONSTANT_BORDER);
    glConvolutionParameterfv(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_COLOR, FLOATS(5, 0, 0, 0));
    UPLOAD_GREYS(1, 2, 3), CHECK_RESULT(GL_RED, -185, -279, -468), CHECK_RESULT(GL_ALPHA, 1, 1, 1);
}

static void upload_square(void) { define_2d(GL_R32F, 3, 3, GL_RED, GL_FLOAT, FLOATS(1, 2, 3, 4, 5, 6, 7, 8, 9)); }

CASE(a_2d_filter_takes_precedence_over_a_separable_one) {
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 2, 2, GL_RED, GL_FLOAT, FLOATS(1, 2), FLOATS(1, 10));
    glEnable(GL_SEPARABLE_2D);
    upload_square(), CHECK_FLOAT_TEXELS(GL_TEXTURE_2D, GL_RED, 145, 178, 244, 277);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 2, 2, GL_RED, GL_FLOAT, FLOATS(1, 0, 0, 10));
    glEnable(GL_CONVOLUTION_2D);
    upload_square(), CHECK_FLOAT_TEXELS(GL_TEXTURE_2D, GL_RED, 51, 62, 84, 95);
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
    upload_square(), CHECK_FLOAT_TEXELS(GL_TEXTURE_2D, GL_RED, 11, 21, 32, 41, 51, 62, 74, 84, 95);
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_CONSTANT_BORDER);
    upload_square(), CHECK_FLOAT_TEXELS(GL_TEXTURE_2D, GL_RED, 10, 20, 30, 40, 51, 62, 70, 84, 95);
}

CASE(drawing_and_reading_are_convolved_too) {
    GLubyte result[4] = {0};
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 2, 1, GL_RED, GL_FLOAT, FLOATS(1, 1));
    glEnable(GL_CONVOLUTION_2D), glWindowPos2i(0, 0);
    glDrawPixels(4, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(1, 2, 4, 8));
    glReadPixels(0, 0, 4, 1, GL_RED, GL_UNSIGNED_BYTE, result);
    CHECK_BYTES(result, BYTES(9, 18, 12, 0), 4);
}

CASE(filters_are_scaled_unclamped_and_returned) {
    float row[4], column[4];
    GLint width;
    glConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_SCALE, FLOATS(2, 1, 1, 1));
    glConvolutionParameteriv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_BIAS, (GLint[]){-1, 0, 0, 0});
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE, 2, 1, GL_RED, GL_FLOAT, FLOATS(0, 2), FLOATS(5));
    glGetSeparableFilter(GL_SEPARABLE_2D, GL_LUMINANCE, GL_FLOAT, row, column, NULL);
    CHECK_FLOATS(row, -1, 3), CHECK_FLOATS(column, 9);
    glGetConvolutionParameteriv(GL_SEPARABLE_2D, GL_CONVOLUTION_WIDTH, &width), CHECK_INT(width, 2);
    paint(0, 0, 1, 1, 51, 0, 0, 102), glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE_ALPHA, 0, 0, 1, 1);
    glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_RGBA, GL_FLOAT, row);
    CHECK_FLOATS(row, .2, 0, 0, .4);

    glGetConvolutionParameteriv(GL_CONVOLUTION_1D, GL_MAX_CONVOLUTION_WIDTH, &width);
    REFUSED(GL_INVALID_VALUE, glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, width + 1, GL_RED, GL_FLOAT, row));
    REFUSED(GL_INVALID_ENUM, glConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RED, GL_FLOAT, row));
    REFUSED(GL_INVALID_ENUM, glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_CLAMP));
}

CASE(post_convolution_factors_need_a_convolution) {
    glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, 2), glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 1);
    UPLOAD_GREYS(3), CHECK_RESULT(GL_RED, 3);
    use_1d_filter(GL_REPLICATE_BORDER);
    UPLOAD_GREYS(1), CHECK_RESULT(GL_RG, -177, -89);
}

static void swap_red_and_green(void) {
    glMatrixMode(GL_COLOR);
    glLoadMatrixf(FLOATS(0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
}

CASE(the_colour_matrix_is_followed_by_its_scale_and_bias) {
    swap_red_and_green(), glTranslatef(0, 0, 10);
    glPixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE, 3), glPixelTransferf(GL_POST_COLOR_MATRIX_GREEN_BIAS, .5f);
    UPLOAD(1, 2, 3, 4), CHECK_RESULT(GL_RGBA, 6, 1.5, 43, 4);
}

CASE(the_histogram_counts_until_it_is_reset) {
    GLushort counts[8];
    GLubyte bytes[4];
    glHistogram(GL_HISTOGRAM, 4, GL_LUMINANCE_ALPHA, GL_FALSE), glEnable(GL_HISTOGRAM);
    UPLOAD_GREYS(-1, .3, .4, 2), CHECK_RESULT(GL_RED, -1, .3, .4, 2);
    glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_LUMINANCE_ALPHA, GL_UNSIGNED_SHORT, counts);
    CHECK_BYTES(counts, SHORTS(1, 0, 2, 0, 0, 0, 1, 4), sizeof counts);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 20, 20, 0);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_BYTE, bytes);
    CHECK_BYTES(bytes, BYTES(255, 0, 0, 0), 4);
    glResetHistogram(GL_HISTOGRAM);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_BYTE, bytes);
    CHECK_INT(bytes[0], 0);
}

CASE(histograms_are_checked_and_have_a_proxy) {
    GLint width;
    REFUSED(GL_INVALID_VALUE, glHistogram(GL_HISTOGRAM, 3, GL_RGB, GL_FALSE));
    REFUSED(GL_INVALID_ENUM, glHistogram(GL_HISTOGRAM, 4, GL_INTENSITY, GL_FALSE));
    REFUSED(GL_INVALID_ENUM, glMinmax(GL_MINMAX, 3, GL_FALSE));
    REFUSED(GL_TABLE_TOO_LARGE, glHistogram(GL_HISTOGRAM, 1 << 24, GL_RGB, GL_FALSE));
    glHistogram(GL_PROXY_HISTOGRAM, 64, GL_RGB, GL_FALSE);
    glGetHistogramParameteriv(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH, &width), CHECK_INT(width, 64);
    glHistogram(GL_PROXY_HISTOGRAM, 1 << 24, GL_RGB, GL_FALSE);
    glGetHistogramParameteriv(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH, &width), CHECK_INT(width, 0);
}

CASE(minmax_keeps_the_extremes) {
    float extremes[8];
    glMinmax(GL_MINMAX, GL_RGB, GL_FALSE), glEnable(GL_MINMAX);
    UPLOAD(.5, .2, .9, 0), UPLOAD(.3, .6, .9, 0);
    glGetMinmax(GL_MINMAX, GL_TRUE, GL_RGB, GL_FLOAT, extremes), CHECK_FLOATS(extremes, .3, .2, .9, .5, .6, .9);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes), CHECK_FLOATS(extremes, 1, 0);
}

CASE(a_sink_takes_the_pixels_but_the_texture_is_still_defined) {
    float extremes[2];
    GLubyte pixel = 9;
    glHistogram(GL_HISTOGRAM, 2, GL_RGB, GL_TRUE), glEnable(GL_HISTOGRAM);
    glMinmax(GL_MINMAX, GL_RGB, GL_TRUE), glEnable(GL_MINMAX);
    UPLOAD_GREYS(.5, .7), CHECK_RESULT(GL_RED, 0, 0);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes), CHECK_FLOATS(extremes, 1, 0);
    glDisable(GL_HISTOGRAM), glWindowPos2i(0, 0);
    glDrawPixels(1, 1, GL_RED, GL_FLOAT, FLOATS(.6));
    glReadPixels(1, 1, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &pixel), CHECK_INT(pixel, 9);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes), CHECK_FLOATS(extremes, 0, .6);
    glDisable(GL_MINMAX);
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
}

/* Each table maps the one value that should reach it, and gives zero for all others. */
static void pass_only(GLenum target, int entry, float result) {
    float table[16] = {0};
    table[entry] = result;
    glColorTable(target, GL_LUMINANCE, 16, GL_RED, GL_FLOAT, table), glEnable(target);
}

CASE(the_stages_run_in_order) {
    float extremes[2];
    glPixelTransferf(GL_RED_SCALE, 4), glPixelTransferi(GL_MAP_COLOR, 1);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, FLOATS(0, 3 / 15.));
    pass_only(GL_COLOR_TABLE, 3, 2 / 15.);
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 1, GL_RED, GL_FLOAT, FLOATS(3)), glEnable(GL_CONVOLUTION_1D);
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 1 / 15.);
    pass_only(GL_POST_CONVOLUTION_COLOR_TABLE, 7, 5 / 15.);
    swap_red_and_green(), glPixelTransferf(GL_POST_COLOR_MATRIX_GREEN_SCALE, 2);
    pass_only(GL_POST_COLOR_MATRIX_COLOR_TABLE, 10, .9);
    glEnable(GL_MINMAX);
    UPLOAD(.25, 0, 0, 0), CHECK_RESULT(GL_RGB, 0, .9, 0);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_GREEN, GL_FLOAT, extremes), CHECK_FLOATS(extremes, .9, .9);
}

CASE(a_list_captures_tables_filters_and_maps) {
    float value = .5f, result;
    glNewList(1, GL_COMPILE);
    glColorTable(GL_COLOR_TABLE, GL_RGB, 1, GL_RED, GL_FLOAT, &value);
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 1, GL_RED, GL_FLOAT, &value);
    glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 1, &value);
    glEndList();
    value = 0, glCallList(1);
    glGetColorTable(GL_COLOR_TABLE, GL_RED, GL_FLOAT, &result), CHECK_FLOATS(&result, .5);
    glGetConvolutionFilter(GL_CONVOLUTION_1D, GL_RED, GL_FLOAT, &value), CHECK_FLOATS(&value, .5);
    value = 0, glGetPixelMapfv(GL_PIXEL_MAP_B_TO_B, &value), CHECK_FLOATS(&value, .5);
}
