/* WGL and its extensions. */
#include "window.h"

#include <GL/wglext.h>

BARE_CASE(formats_are_not_generic_and_a_window_keeps_its_first) {
    HDC dc = GetDC(open_window(SIZE, SIZE));
    PIXELFORMATDESCRIPTOR found;
    int count = DescribePixelFormat(dc, 1, 0, NULL);
    REQUIRE(count > 1);
    for (int format = 1; format <= count; format++) {
        CHECK_INT(DescribePixelFormat(dc, format, sizeof found, &found), count);
        CHECK(found.dwFlags & PFD_SUPPORT_OPENGL && !(found.dwFlags & PFD_GENERIC_FORMAT));
        CHECK(found.cDepthBits == 24 && found.cStencilBits == 8);
    }
    CHECK(!DescribePixelFormat(dc, count + 1, sizeof found, &found));
    CHECK(!GetPixelFormat(dc) && !wglCreateContext(dc) && GetLastError() == ERROR_INVALID_PIXEL_FORMAT);
    CHECK(SetPixelFormat(dc, 2, &found) && SetPixelFormat(dc, 2, &found) && !SetPixelFormat(dc, 1, &found));
    CHECK_INT(GetPixelFormat(dc), 2);
}

BARE_CASE(the_front_buffer_shows_after_a_flush) {
    open_gl_window(0);
    CHECK_GET(GL_DOUBLEBUFFER, 0);
    glClearColor(1, 0, 0, 1), glClear(GL_COLOR_BUFFER_BIT), glRectf(-1, 0, 0, 1), glFlush();
    CHECK(screen_shows(5, 5, RGB(255, 255, 255)) && screen_shows(5, SIZE - 5, RGB(255, 0, 0)));
}

BARE_CASE(a_dib_keeps_what_gdi_drew_and_gets_what_gl_drew) {
    for (WORD depth = 16; depth <= 32; depth += 8) {
        BITMAPINFO info = {.bmiHeader = {sizeof info.bmiHeader, 21, depth == 24 ? 10 : -10, .biPlanes = 1, .biBitCount = depth}};
        HDC dc = CreateCompatibleDC(NULL);
        SelectObject(dc, CreateDIBSection(dc, &info, DIB_RGB_COLORS, &(void *){NULL}, NULL, 0));
        SetPixel(dc, 20, 0, RGB(0, 0, 255));
        HGLRC context = make_current_on(dc, PFD_DRAW_TO_BITMAP | PFD_SUPPORT_OPENGL | PFD_SUPPORT_GDI);
        CHECK_GET(GL_VIEWPORT, 0, 0, 21, 10);
        glColor3f(1, 0, 0), glRectf(-1, -1, 1, 0), glFinish();
        CHECK_INT(GetPixel(dc, 3, 9), RGB(255, 0, 0));
        CHECK_INT(GetPixel(dc, 20, 0), RGB(0, 0, 255));
        CHECK(wglDeleteContext(context) && !wglGetCurrentContext() && DeleteDC(dc));
    }
}

BARE_CASE(contexts_share_lists_and_copy_state) {
    HDC dc = open_gl_window(PFD_DOUBLEBUFFER);
    HGLRC first = wglGetCurrentContext(), second = wglCreateContext(dc), third = wglCreateContext(dc);
    GLuint list = glGenLists(1);
    glLineWidth(3), glPointSize(4);
    CHECK(wglShareLists(first, second) && !wglShareLists(third, first));
    CHECK(wglCopyContext(first, second, GL_LINE_BIT) && !wglCopyContext(second, first, GL_LINE_BIT));
    CHECK(wglMakeCurrent(dc, second) && wglGetCurrentDC() == dc && glIsList(list));
    CHECK_GET(GL_LINE_WIDTH, 3);
    CHECK_GET(GL_POINT_SIZE, 1);
    CHECK(wglMakeCurrent(dc, third) && !glIsList(list));
    CHECK(wglDeleteContext(first) && !wglMakeCurrent(dc, first) && !wglGetCurrentContext());
}

BARE_CASE(extensions_are_named_in_both_strings) {
    HDC dc = open_gl_window(PFD_DOUBLEBUFFER);
    LOAD(PFNWGLGETEXTENSIONSSTRINGARBPROC, wglGetExtensionsStringARB);
    LOAD(PFNWGLSWAPINTERVALEXTPROC, wglSwapIntervalEXT);
    LOAD(PFNWGLGETSWAPINTERVALEXTPROC, wglGetSwapIntervalEXT);
    CHECK(strstr(wglGetExtensionsStringARB(dc), "WGL_ARB_pbuffer "));
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), " WGL_EXT_swap_control "));
    CHECK(wglGetSwapIntervalEXT() == 0 && wglSwapIntervalEXT(2) && !wglSwapIntervalEXT(-1) && wglGetSwapIntervalEXT() == 2);
    CHECK(wglGetProcAddress("glUseProgram") && !wglGetProcAddress("glDispatchCompute"));
}

BARE_CASE(a_multisampled_pbuffer_is_drawn_to_and_read_from) {
    HDC window = open_gl_window(PFD_DOUBLEBUFFER);
    LOAD(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB);
    LOAD(PFNWGLGETPIXELFORMATATTRIBIVARBPROC, wglGetPixelFormatAttribivARB);
    LOAD(PFNWGLCREATEPBUFFERARBPROC, wglCreatePbufferARB);
    LOAD(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB);
    LOAD(PFNWGLQUERYPBUFFERARBPROC, wglQueryPbufferARB);
    LOAD(PFNWGLDESTROYPBUFFERARBPROC, wglDestroyPbufferARB);
    LOAD(PFNWGLMAKECONTEXTCURRENTARBPROC, wglMakeContextCurrentARB);
    LOAD(PFNWGLGETCURRENTREADDCARBPROC, wglGetCurrentReadDCARB);
    int format, values[2], wishes[] = {WGL_DRAW_TO_PBUFFER_ARB, 1, WGL_SAMPLES_ARB, 2, WGL_ALPHA_BITS_ARB, 1, 0};
    UINT count;
    CHECK(wglChoosePixelFormatARB(window, (int[]){WGL_STEREO_ARB, 1, 0}, NULL, 1, &format, &count) && count == 0);
    REQUIRE(wglChoosePixelFormatARB(window, wishes, NULL, 1, &format, &count) && count == 1);
    CHECK(wglGetPixelFormatAttribivARB(window, format, 0, 2, (int[]){WGL_SAMPLES_ARB, WGL_ALPHA_BITS_ARB}, values));
    CHECK(values[0] == 4 && values[1] == 8);

    HPBUFFERARB pbuffer = wglCreatePbufferARB(window, format, 30, 20, NULL);
    HDC dc = wglGetPbufferDCARB(pbuffer);
    HGLRC on_window = wglGetCurrentContext();
    CHECK(wglQueryPbufferARB(pbuffer, WGL_PBUFFER_HEIGHT_ARB, values) && values[0] == 20);
    REQUIRE(wglMakeCurrent(dc, wglCreateContext(dc)));
    use_pixel_coordinates(), glRectf(0, 0, 10.5f, 20);
    REQUIRE(wglMakeContextCurrentARB(window, dc, on_window) && wglGetCurrentReadDCARB() == dc);
    CHECK_PIXEL_NEAR(10, 5, 1, 128, 128, 128, 128);
    CHECK(wglDestroyPbufferARB(pbuffer) && !wglDestroyPbufferARB(pbuffer));
}

BARE_CASE(a_version_above_ours_fails_cleanly) {
    HDC dc = open_gl_window(PFD_DOUBLEBUFFER);
    LOAD(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB);
    CHECK(!wglCreateContextAttribsARB(dc, NULL, (int[]){WGL_CONTEXT_MAJOR_VERSION_ARB, 3, 0}));
    CHECK_INT(GetLastError(), ERROR_INVALID_VERSION_ARB);
    int wishes[] = {WGL_CONTEXT_MAJOR_VERSION_ARB, 2, WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_DEBUG_BIT_ARB, 0};
    CHECK(wglMakeCurrent(dc, wglCreateContextAttribsARB(dc, wglGetCurrentContext(), wishes)) && glIsEnabled(GL_DEBUG_OUTPUT));
}

static void select_font(HDC dc) {
    SelectObject(dc, CreateFontA(-20, 0, 0, 0, FW_BOLD, 0, 0, 0, ANSI_CHARSET, OUT_TT_ONLY_PRECIS, 0,
                                 NONANTIALIASED_QUALITY, 0, "DejaVu Sans"));
}

BARE_CASE(bitmap_fonts_draw_what_gdi_draws) {
    HDC dc = open_gl_window(PFD_DOUBLEBUFFER), memory = CreateCompatibleDC(dc);
    select_font(dc), select_font(memory), SelectObject(memory, CreateCompatibleBitmap(dc, SIZE, SIZE));
    PatBlt(memory, 0, 0, SIZE, SIZE, BLACKNESS), SetTextAlign(memory, TA_BASELINE), SetBkMode(memory, TRANSPARENT);
    SetTextColor(memory, RGB(255, 255, 255)), TextOutA(memory, 5, SIZE - 20, "Fg\xe9", 3);
    REQUIRE(wglUseFontBitmapsA(dc, 0, 256, 0));
    glClear(GL_COLOR_BUFFER_BIT), glWindowPos2i(5, 20), glCallLists(3, GL_UNSIGNED_BYTE, "Fg\xe9");
    GLubyte reds[SIZE][SIZE];
    glReadPixels(0, 0, SIZE, SIZE, GL_RED, GL_UNSIGNED_BYTE, reds);
    int wrong = 0;
    for (int i = 0; i < SIZE * SIZE; i++) wrong += reds[i / SIZE][i % SIZE] != GetRValue(GetPixel(memory, i % SIZE, SIZE - 1 - i / SIZE));
    CHECK(count_pixels(255, 255, 255, 255) > 100);
    CHECK_INT(wrong, 0);
}

BARE_CASE(outline_fonts_are_solids_with_holes_that_face_outwards) {
    HDC dc = open_gl_window(PFD_DOUBLEBUFFER);
    GLYPHMETRICSFLOAT o;
    select_font(dc);
    REQUIRE(wglUseFontOutlinesW(dc, 'O', 1, 1, 0, .5f, WGL_FONT_POLYGONS, &o));
    CHECK(o.gmfBlackBoxY > .6f && o.gmfBlackBoxY < .9f && o.gmfCellIncX > o.gmfBlackBoxX);
    glOrtho(o.gmfptGlyphOrigin.x, o.gmfptGlyphOrigin.x + o.gmfBlackBoxX, o.gmfptGlyphOrigin.y - o.gmfBlackBoxY,
            o.gmfptGlyphOrigin.y, -1, 1);
    glClear(GL_COLOR_BUFFER_BIT), glEnable(GL_CULL_FACE), glPushMatrix(), glCallList(1), glPopMatrix();
    CHECK_PIXEL(3, SIZE / 2, 255, 255, 255, 255);
    CHECK_PIXEL(SIZE / 2, SIZE / 2, 0, 0, 0, 255);
    CHECK_PIXEL(2, 2, 0, 0, 0, 255);

    /* From above, the outer side is lit, and hides the rest. */
    glLoadIdentity(), glRotatef(90, 1, 0, 0), glTranslatef(-o.gmfCellIncX / 2, 0, 0);
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_DEPTH_TEST), glDepthFunc(GL_GREATER), glClearDepth(0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT), glCallList(1);
    CHECK_PIXEL_NEAR(SIZE / 2, SIZE / 2 + 8, 8, 214, 214, 214, 255);
    CHECK_DEPTH(SIZE / 2, SIZE / 2 + 8, read_depth(SIZE / 2, SIZE / 2 + 4));
    CHECK_NEAR(read_depth(SIZE / 2, SIZE / 2 + 8), (1 + o.gmfptGlyphOrigin.y) / 2, .02);

    REQUIRE(wglUseFontOutlinesA(dc, 'O', 1, 2, .01f, 0, WGL_FONT_LINES, NULL));
    glLoadIdentity(), glCallList(2);
    CHECK_GET_FLOATS(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, o.gmfCellIncX, 0, 0, 1);
}

BARE_CASE(a_copy_under_another_name_has_plain_exports_and_may_be_freed) {
    char original[MAX_PATH], copy[MAX_PATH + 16];
    GetModuleFileNameA(GetModuleHandleA("opengl32"), original, sizeof original);
    snprintf(copy, sizeof copy, "%s.3dfxgl.dll", original);
    REQUIRE(CopyFileA(original, copy, FALSE));
    HMODULE library = LoadLibraryA(copy);
    const char *names[] = {"glBegin", "glDebugEntry", "GlmfInitPlayback", "wglChoosePixelFormat", "wglDescribeLayerPlane",
                           "wglGetDefaultProcAddress", "wglSwapMultipleBuffers", "wglUseFontOutlinesW", "OSMesaMakeCurrent"};
    for (size_t i = 0; i < COUNT(names); i++) CHECK_THAT(GetProcAddress(library, names[i]), "%s is missing", names[i]);
#define FROM_COPY(name) ((__typeof__(name) *)(void (*)(void))GetProcAddress(library, #name))
    static GLuint pixels[512 * 512];
    FROM_COPY(OSMesaMakeCurrent)(FROM_COPY(OSMesaCreateContext)(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 512, 512);
    FROM_COPY(glRecti)(-1, -1, 1, 1), FROM_COPY(glFinish)();
    CHECK_INT(pixels[9999], 0xffffffff);
    CHECK(FreeLibrary(library));
}
