/* glDrawPixels, glReadPixels, glCopyPixels, glBitmap and the polygon stipple. */
#include "pixels.h"

#define CHECK_ROW(x, y, format, ...)                                               \
    do {                                                                           \
        GLubyte row[sizeof BYTES(__VA_ARGS__)] = {0};                              \
        glReadPixels(x, y, sizeof row, 1, format, GL_UNSIGNED_BYTE, row);          \
        CHECK_BYTES(row, BYTES(__VA_ARGS__), sizeof row);                          \
    } while (0)

static void draw_four(void) { glDrawPixels(2, 2, GL_RED, GL_UNSIGNED_BYTE, BYTES(10, 20, 0, 0, 30, 40)); }

/* Blending that changes nothing, but sends the pixels through the fragment stages. */
static void blend_plainly(void) { glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ZERO); }

CASE(pixels_go_where_their_centres_are_covered) {
    for (int y = 0; y < 8; y += 4, blend_plainly()) {
        glWindowPos2f(1.4f, y), draw_four(), glWindowPos2f(4.6f, y), draw_four();
        glWindowPos2i(-1, y + 1), draw_four();
        CHECK_ROW(0, y, GL_RED, 0, 10, 20, 0, 0, 10, 20, 0);
        CHECK_ROW(0, y + 1, GL_RED, 20, 30, 40, 0, 0, 30, 40, 0);
    }
}

CASE(zoom_stretches_and_mirrors) {
    glWindowPos2i(1, 2), glPixelZoom(2, -1), draw_four();
    CHECK_ROW(0, 1, GL_RED, 0, 10, 10, 20, 20, 0);
    CHECK_ROW(0, 0, GL_RED, 0, 30, 30, 40, 40, 0);
    glPixelZoom(0, NAN), draw_four(), glPixelZoom(1e30f, 1e30f), glWindowPos2i(0, 5), draw_four();
    CHECK_PIXEL(SIZE - 1, SIZE - 1, 10, 0, 0, 255);
}

CASE(pixels_are_fragments) {
    glWindowPos2i(0, 0), paint(0, 0, 2, 2, 100, 100, 0, 0);
    glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_SCISSOR_TEST), glScissor(1, 0, 1, 2);
    draw_four();
    CHECK_ROW(0, 1, GL_RED, 100, 140);
    glDisable(GL_BLEND), glColorMask(0, 1, 0, 0), draw_four();
    CHECK_PIXEL(1, 1, 140, 0, 0, 255);
}

CASE(an_invalid_raster_position_draws_nothing) {
    glRasterPos2f(-1.01f, 0), draw_four(), glBitmap(1, 1, 0, 0, 5, 0, BYTES(0x80));
    CHECK_INT(count_pixels(0, 0, 0, 0), SIZE * SIZE);
}

CASE(depth_pixels_take_the_raster_colour_and_the_depth_test) {
    glClearDepth(.5), glClear(GL_DEPTH_BUFFER_BIT), glEnable(GL_DEPTH_TEST);
    glColor3f(1, 0, 0), glWindowPos2i(0, 0), glPixelTransferf(GL_DEPTH_SCALE, 2);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(.1, .3));
    glPixelTransferf(GL_DEPTH_SCALE, 1);
    CHECK_DEPTH(0, 0, .2), CHECK_DEPTH(1, 0, .5);
    CHECK_ROW(0, 0, GL_RED, 255, 0);
}

CASE(stencil_pixels_are_shifted_mapped_and_masked) {
    GLubyte bits = 0xFF;
    glWindowPos2i(0, 0), glStencilMask(0x0F);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 4, WORDS(0, 0x35, 0, 0x18));
    glPixelTransferi(GL_INDEX_SHIFT, 1), glPixelTransferi(GL_INDEX_OFFSET, 1), glPixelTransferi(GL_MAP_STENCIL, 1);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_BITMAP, BYTES(0x40));
    glPopAttrib();
    CHECK_ROW(0, 0, GL_STENCIL_INDEX, 5, 8, 0);
    glReadPixels(0, 0, 3, 1, GL_STENCIL_INDEX, GL_BITMAP, &bits), CHECK_INT(bits, 0x9F);
}

CASE(depth_and_stencil_travel_together) {
    GLuint result = 0;
    glWindowPos2i(3, 3), glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, WORDS(0x12345678));
    glWindowPos2i(9, 9), glCopyPixels(3, 3, 1, 1, GL_DEPTH_STENCIL);
    glReadPixels(9, 9, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &result);
    CHECK_INT(result, 0x12345678);
}

CASE(reading_sums_luminance_and_skips_what_is_outside) {
    GLubyte row[4] = {9, 9, 9, 9};
    paint(0, 0, 1, 1, 10, 20, 30, 40), paint(1, 0, 1, 1, 200, 200, 0, 0);
    glReadPixels(-1, 0, 3, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, row);
    CHECK_BYTES(row, BYTES(9, 60, 255, 9), 4);
    glReadPixels(INT32_MAX, INT32_MIN, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, row);
    CHECK_BYTES(row, BYTES(9, 60, 255, 9), 4);
    REFUSED(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, row));
    REFUSED(GL_INVALID_VALUE, glReadPixels(0, 0, -1, 1, GL_RED, GL_UNSIGNED_BYTE, row));
}

CASE(a_copy_may_overlap_itself_or_the_edge_and_is_transferred_once) {
    glWindowPos2i(0, 0), glDrawPixels(3, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(10, 20, 30));
    glPixelTransferf(GL_RED_SCALE, 2), glCopyPixels(-1, 0, 4, 1, GL_COLOR), glPixelTransferf(GL_RED_SCALE, 1);
    CHECK_ROW(0, 0, GL_RED, 10, 20, 40, 60, 0);
    REFUSED(GL_INVALID_ENUM, glCopyPixels(0, 0, 1, 1, GL_RGBA));
}

CASE(a_bitmap_is_placed_by_its_origin_and_moves_the_raster_position) {
    glColor3f(1, 0, 0), glWindowPos2f(2.5f, 1);
    glNewList(1, GL_COMPILE);
    glPixelStorei(GL_UNPACK_LSB_FIRST, 1), glPixelStorei(GL_UNPACK_SKIP_PIXELS, 7);
    glBitmap(3, 1, 3, 1, 4, 0, BYTES(0x80, 0xFE));
    glEndList();
    glPixelStorei(GL_UNPACK_LSB_FIRST, 0), glCallList(1), glCallList(1), glBitmap(0, 0, 0, 0, 1, 2, NULL);
    CHECK_ROW(0, 0, GL_RED, 0, 255, 0, 255, 0, 255, 0);
    CHECK_GET_FLOATS(GL_CURRENT_RASTER_POSITION, 11.5, 3, 0, 1);
}

CASE(the_stipple_is_unpacked_and_packed_like_a_bitmap) {
    GLubyte pattern[128] = {0xC0, 0, 0, 0, 0, 0x01}, result[128];
    glPolygonStipple(pattern), glEnable(GL_POLYGON_STIPPLE), glRectf(-1, -1, 1, 1);
    CHECK_ROW(31, 32, GL_RED, 0, 255, 255, 0);
    CHECK_ROW(14, 1, GL_RED, 0, 255, 0);
    glPixelStorei(GL_PACK_LSB_FIRST, 1), glGetPolygonStipple(result);
    CHECK_BYTES(result, ((GLubyte[128]){0x03, 0, 0, 0, 0, 0x80}), 128);
}

BARE_CASE(a_colour_index_buffer_takes_and_gives_indices) {
    static GLubyte buffer[SIZE * SIZE];
    OSMesaContext context = OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL);
    REQUIRE(context && OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, SIZE, SIZE));
    glWindowPos2i(0, 0), glPixelTransferi(GL_INDEX_OFFSET, 1);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, SHORTS(4, 0x101));
    CHECK_ROW(0, 0, GL_COLOR_INDEX, 6, 3);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, FLOATS(.2, 1));
    CHECK_ROW(0, 0, GL_GREEN, 51, 255);
    REFUSED(GL_INVALID_OPERATION, draw_four());
}
