#include "harness.h"
#include "proc.h"

#include <pthread.h>

static OSMesaContext bind_new(GLenum format, void *buffer, GLenum type, int width, int height) {
    OSMesaContext context = OSMesaCreateContext(format, NULL);
    REQUIRE(OSMesaMakeCurrent(context, buffer, type, width, height));
    return context;
}

static void clear_to(float red, float green, float blue, float alpha) {
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void clear_corner_to_white(void) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 1, 1);
    clear_to(1, 1, 1, 1);
    glDisable(GL_SCISSOR_TEST);
}

BARE_CASE(each_format_has_its_byte_order) {
    const struct {
        GLenum format;
        size_t bytes;
        GLubyte pixel[4];
    } formats[] = {
        {OSMESA_RGBA, 4, {51, 102, 153, 204}}, {OSMESA_BGRA, 4, {153, 102, 51, 204}},
        {OSMESA_ARGB, 4, {204, 51, 102, 153}}, {OSMESA_RGB, 3, {51, 102, 153}},
        {OSMESA_BGR, 3, {153, 102, 51}},
    };
    for (size_t i = 0; i < COUNT(formats); i++) {
        GLubyte buffer[37 * 3 * 4] = {0};
        OSMesaContext context = bind_new(formats[i].format, buffer, GL_UNSIGNED_BYTE, 37, 3);
        clear_to(.2f, .4f, .6f, .8f);
        glFinish();
        for (int pixel = 0; pixel < 37 * 3; pixel++)
            if (!CHECK_BYTES(buffer + pixel * formats[i].bytes, formats[i].pixel, formats[i].bytes)) break;
        CHECK_GET(GL_ALPHA_BITS, formats[i].bytes == 4 ? 8 : 0);
        OSMesaDestroyContext(context);
    }
    CHECK_INT(count_mappings("libX11"), 0);
}

BARE_CASE(packed_and_wide_types) {
    GLushort packed[4], shorts[4][4];
    GLfloat floats[4][3];
    bind_new(OSMESA_RGB_565, packed, GL_UNSIGNED_SHORT_5_6_5, 2, 2);
    clear_to(1, 0, 1, 1);
    glFinish();
    CHECK_INT(packed[3], 0xf81f);

    bind_new(OSMESA_BGRA, shorts, GL_UNSIGNED_SHORT, 2, 2);
    clear_to(1000 / 65535.f, 0, 1, 1);
    glFinish();
    CHECK_BYTES(shorts[3], ((GLushort[]){65535, 0, 1000, 65535}), sizeof *shorts);
    CHECK_GET(GL_RED_BITS, 16);

    bind_new(OSMESA_RGB, floats, GL_FLOAT, 2, 2);
    glColor3f(.001f, .5f, .75f);
    glRectf(-1, -1, 1, 1);
    glFinish();
    CHECK_NEAR(floats[3][0], .001, 1e-6);
    CHECK_NEAR(floats[3][2], .75, 1e-6);
}

BARE_CASE(colour_index_buffers_hold_indices) {
    GLubyte buffer[4][4];
    bind_new(OSMESA_COLOR_INDEX, buffer, GL_UNSIGNED_BYTE, 4, 4);
    CHECK_GET(GL_INDEX_MODE, 1);
    CHECK_GET(GL_INDEX_BITS, 8);
    glClearIndex(7);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(200);
    glRectf(0, -1, 1, 1);
    glFinish();
    CHECK_BYTES(buffer[2], ((GLubyte[]){7, 7, 200, 200}), 4);
}

BARE_CASE(rows_can_run_downward_and_be_padded) {
    GLuint buffer[3][5];
    memset(buffer, 0xee, sizeof buffer);
    bind_new(OSMESA_RGBA, buffer, GL_UNSIGNED_BYTE, 2, 3);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 5);
    clear_to(0, 0, 0, 0);
    clear_corner_to_white();
    glFlush();
    CHECK_BYTES(buffer[0], ((GLuint[]){0, 0, 0xeeeeeeee, 0xeeeeeeee, 0xeeeeeeee}), sizeof *buffer);
    CHECK_BYTES(buffer[2], ((GLuint[]){~0u, 0, 0xeeeeeeee, 0xeeeeeeee, 0xeeeeeeee}), sizeof *buffer);
}

BARE_CASE(nothing_past_the_last_pixel_is_touched) {
    long page = GUARDED_BYTES;
    GLubyte *pages = map_guarded_page();
    bind_new(OSMESA_RGB, pages + page - (8 * 2 + 5) * 3, GL_UNSIGNED_BYTE, 5, 3);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 8);
    clear_to(0, 0, 1, 1);
    glFinish();
    CHECK_INT(pages[page - 1], 255);
}

BARE_CASE(drawing_goes_over_what_the_buffer_held) {
    GLubyte first[2][4] = {{1, 2, 3, 4}, {5, 6, 7, 8}}, second[2][4] = {{0}, {9, 9, 9, 9}};
    OSMesaContext context = bind_new(OSMESA_RGBA, first, GL_UNSIGNED_BYTE, 2, 1);
    clear_corner_to_white();
    CHECK_PIXEL(1, 0, 5, 6, 7, 8);
    glFinish();
    CHECK_BYTES(first, ((GLubyte[]){255, 255, 255, 255, 5, 6, 7, 8}), 8);
    REQUIRE(OSMesaMakeCurrent(context, second, GL_UNSIGNED_BYTE, 2, 1));
    CHECK_PIXEL(1, 0, 9, 9, 9, 9);
}

BARE_CASE(a_buffer_may_be_freed_before_it_is_replaced_or_its_context_destroyed) {
    GLuint *first = (GLuint *)map_guarded_page();
    GLuint *second = (GLuint *)map_guarded_page();
    OSMesaContext context = bind_new(OSMESA_RGBA, first, GL_UNSIGNED_BYTE, 4, 4);
    clear_to(1, 1, 1, 1);
    forbid_page(first);
    CHECK(OSMesaMakeCurrent(context, second, GL_UNSIGNED_BYTE, 8, 8));
    CHECK_GET(GL_VIEWPORT, 0, 0, 4, 4);
    clear_to(1, 1, 1, 1);
    forbid_page(second);
    OSMesaDestroyContext(context);
    CHECK(!OSMesaGetCurrentContext());
}

BARE_CASE(queries_describe_the_buffer) {
    GLubyte buffer[3][5][4];
    OSMesaContext context = bind_new(OSMESA_BGRA, buffer, GL_UNSIGNED_BYTE, 5, 3);
    const GLint expected[][2] = {
        {OSMESA_WIDTH, 5}, {OSMESA_HEIGHT, 3},     {OSMESA_FORMAT, OSMESA_BGRA}, {OSMESA_TYPE, GL_UNSIGNED_BYTE},
        {OSMESA_Y_UP, 1},  {OSMESA_ROW_LENGTH, 0}, {OSMESA_MAX_WIDTH, 16384},
    };
    for (size_t i = 0; i < COUNT(expected); i++) {
        GLint value = -1;
        OSMesaGetIntegerv(expected[i][0], &value);
        CHECK_INT(value, expected[i][1]);
    }
    GLint width, height, format;
    void *memory;
    CHECK(OSMesaGetColorBuffer(context, &width, &height, &format, &memory));
    CHECK(width == 5 && height == 3 && format == OSMESA_BGRA && memory == buffer);
    CHECK(OSMesaGetCurrentContext() == context);
    CHECK(((OSMesaContext(GLAPIENTRY *)(void))OSMesaGetProcAddress("OSMesaGetCurrentContext"))() == context);
}

BARE_CASE(the_depth_buffer_comes_at_the_size_asked_for) {
    GLuint buffer[4];
    const GLint sizes[][3] = {{16, 2, 0xffff}, {24, 4, 0xffffff}, {0, 0, 0}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, sizes[i][0], 0, 0, NULL);
        REQUIRE(OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 2, 2));
        CHECK_GET(GL_STENCIL_BITS, 0);
        glClear(GL_DEPTH_BUFFER_BIT);
        GLint width, height, bytes;
        void *depths;
        CHECK_INT(OSMesaGetDepthBuffer(context, &width, &height, &bytes, &depths), sizes[i][0] > 0);
        CHECK_INT(bytes, sizes[i][1]);
        if (depths) CHECK_INT(bytes == 2 ? ((GLushort *)depths)[3] : ((GLuint *)depths)[3], sizes[i][2]);
    }
}

BARE_CASE(bad_arguments_fail_cleanly) {
    GLuint buffer[4];
    OSMesaContext context = OSMesaCreateContextAttribs((int[]){OSMESA_FORMAT, OSMESA_RGB, OSMESA_DEPTH_BITS, 8, 0}, NULL);
    CHECK(context);
    CHECK(!OSMesaCreateContext(GL_LUMINANCE, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_PROFILE, OSMESA_CORE_PROFILE, 0}, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 3, 0}, NULL));
    CHECK(!OSMesaMakeCurrent(context, NULL, GL_UNSIGNED_BYTE, 2, 2));
    CHECK(!OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_SHORT_5_6_5, 2, 2));
    CHECK(!OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 0, 2));
    CHECK(!OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 2, 16385));
    OSMesaDestroyContext(context);
    OSMesaDestroyContext(context);
    OSMesaDestroyContext(NULL);
    CHECK(!OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 2, 2));
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
}

CASE(shared_contexts_see_the_same_lists) {
    OSMesaContext first = OSMesaGetCurrentContext();
    GLuint list = glGenLists(1);
    open_context(4, 4, first);
    CHECK(glIsList(list));
    open_context(4, 4, NULL);
    CHECK(!glIsList(list));
}

static void *bind_and_end(void *context) {
    static GLuint buffer[4];
    return OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 2, 2) ? context : NULL;
}

static bool binds_on_another_thread(OSMesaContext context) {
    pthread_t thread;
    void *result;
    pthread_create(&thread, NULL, bind_and_end, context);
    pthread_join(thread, &result);
    return result;
}

BARE_CASE(a_thread_that_ends_gives_up_its_context) {
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    CHECK(binds_on_another_thread(context));
    CHECK(bind_and_end(context));
    CHECK(!binds_on_another_thread(context));
}

static void draw_at_exit(void) {
    clear_to(0, 1, 0, 1);
    _Exit(!CHECK_PIXEL(0, 0, 0, 255, 0, 255) || !CHECK(OSMesaGetCurrentContext()));
}

CASE(exit_handlers_can_still_draw) {
    CHECK_INT(atexit(draw_at_exit), 0);
}
