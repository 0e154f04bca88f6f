/* Getting pictures onto the screen. */
#include "proc.h"
#include "window.h"

#include <unistd.h>

/* Returns what X shows in the bottom half, which is cleared to `colour`; the top half must be black. */
static long show_in_bottom_half(Window window, long colour) {
    clear_to(BLACK);
    clear_part_to(colour, 0, 0, SIZE, SIZE / 2);
    glXSwapBuffers(display, window);
    CHECK_INT(x_pixel(window, SIZE - 1, SIZE / 2 - 1), BLACK);
    return x_pixel(window, SIZE - 1, SIZE / 2);
}

X_CASE(xlib_sees_each_swap_with_no_wait) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    for (long colour = 0x102030; colour < 0x102030 + 100; colour++) CHECK_INT(show_in_bottom_half(window, colour), colour);
    CHECK_INT(count_mappings("relicgl-frame"), 1);
}

X_CASE(other_clients_see_a_swap_after_xsync_or_glfinish) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    Display *own = display, *other = XOpenDisplay(NULL);
    for (long colour = 1; colour < 100; colour++) {
        clear_to(colour);
        glXSwapBuffers(own, window);
        colour % 2 ? glFinish() : (void)XSync(own, False);
        display = other;
        CHECK_INT(x_pixel(window, 5, 5), colour);
    }
}

X_CASE(x_drawing_and_swaps_keep_their_order) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    for (long colour = 1; colour < 50; colour++) {
        clear_to(colour);
        x_fill(window, RED, 0, 0, SIZE, SIZE);
        glXSwapBuffers(display, window);
        x_fill(window, WHITE, 0, 0, 4, 4);
        CHECK_INT(x_pixel(window, 0, 0), WHITE);
        CHECK_INT(x_pixel(window, 9, 9), colour);
    }
}

X_CASE(a_swap_fills_the_front_buffer_and_keeps_the_back) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    CHECK_PIXEL(3, 3, 0, 0, 255, 255);
    clear_to(RED);
    glFinish();
    CHECK_INT(x_pixel(window, 3, 3), BLUE);
    glReadBuffer(GL_FRONT);
    CHECK_RECT(0, 0, SIZE, SIZE, 0, 0, 255, 255);
    glXSwapBuffers(display, window);
    CHECK_RECT(0, 0, SIZE, SIZE, 255, 0, 0, 255);
}

static void check_that_a_flush_sends_only_what_changed(Window window) {
    use_pixel_coordinates();
    clear_to(BLUE);
    glFlush();
    x_fill(window, WHITE, SIZE - 4, 0, 4, 4);
    glColor3f(1, 0, 0);
    glRecti(3, 2, 10, 9);
    glFlush();
    glFlush();
    CHECK_INT(x_pixel(window, 3, SIZE - 3), RED);
    CHECK_INT(x_pixel(window, 9, SIZE - 9), RED);
    CHECK_INT(x_pixel(window, 10, SIZE - 9), BLUE);
    CHECK_INT(x_pixel(window, SIZE - 1, 0), WHITE);
}

X_CASE(a_flush_sends_only_what_changed) {
    check_that_a_flush_sends_only_what_changed(OPEN_GL_WINDOW(GLX_RGBA));
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    glDrawBuffer(GL_FRONT);
    check_that_a_flush_sends_only_what_changed(window);
}

X_CASE(a_flush_sends_pixels_and_accumulated_pictures_too) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA);
    clear_to(BLACK);
    glFlush();
    glWindowPos2i(0, 0);
    glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0});
    glFlush();
    CHECK_INT(x_pixel(window, 0, SIZE - 1), GREEN);
    glWindowPos2i(SIZE - 1, SIZE - 1);
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    glFlush();
    CHECK_INT(x_pixel(window, SIZE - 1, 0), GREEN);
    glClearAccum(1, 0, 0, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
    glAccum(GL_RETURN, 1);
    glFlush();
    CHECK_INT(x_pixel(window, 9, 9), RED);
}

X_CASE(rebinding_and_swapping_make_no_requests_of_the_programs) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    unsigned long before = NextRequest(display);
    for (int frame = 0; frame < 20; frame++) {
        CHECK(glXMakeCurrent(display, window, glXGetCurrentContext()));
        glViewport(0, 0, SIZE, SIZE);
        clear_to(RED);
        glXSwapBuffers(display, window);
    }
    CHECK_INT(NextRequest(display), before);
}

X_CASE(the_size_follows_the_window_and_its_events_stay) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    for (int side = 100; side < 120; side++) {
        glXSwapBuffers(display, window);
        XResizeWindow(display, window, side, side);
        clear_to(side);
        glXSwapBuffers(display, window);
        CHECK_INT(x_pixel(window, side - 1, side - 1), side);
        XEvent event;
        CHECK(XCheckTypedWindowEvent(display, window, ConfigureNotify, &event) && event.xconfigure.width == side);
    }
    CHECK_GET(GL_VIEWPORT, 0, 0, SIZE, SIZE);
}

X_CASE(a_new_viewport_finds_another_clients_resize_in_mid_frame) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    Display *manager = XOpenDisplay(NULL);
    clear_to(RED);
    XResizeWindow(manager, window, 200, 100);
    XSync(manager, False);
    glViewport(0, 0, 200, 100);
    clear_to(GREEN);
    CHECK_RECT(0, 0, 200, 100, 0, 255, 0, 255);
}

X_CASE(drawing_goes_on_while_the_program_grabs_the_server) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    XGrabServer(display);
    CHECK_INT(show_in_bottom_half(window, GREEN), GREEN);
    XUngrabServer(display);
}

/* A large picture uses up our turn at the server, so the grab may find our connection waiting for another. */
X_CASE_ON(a_grab_may_follow_a_picture_at_once, "-screen 0 2048x2048x24 -schedInterval 1 -schedMax 1") {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    XResizeWindow(display, window, 2048, 2048);
    for (long colour = 1; colour <= 100; colour++) {
        glXSwapBuffers(display, window);
        XGrabServer(display);
        clear_to(colour);
        glXSwapBuffers(display, window);
        CHECK_INT(x_pixel(window, 5, 5), colour);
        XUngrabServer(display);
    }
}

X_CASE(a_grab_that_has_not_left_does_not_stop_the_first_window) {
    open_display();
    XVisualInfo *visual = CHOOSE_VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER);
    Window window = make_window(visual, 0, SIZE, SIZE);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    XGrabServer(display);
    REQUIRE(glXMakeCurrent(display, window, context));
    CHECK_INT(show_in_bottom_half(window, GREEN), GREEN);
}

X_CASE(the_first_window_fails_during_a_grab_and_works_after_it) {
    open_display();
    XVisualInfo *visual = CHOOSE_VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER);
    Window window = make_window(visual, 0, SIZE, SIZE);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    XGrabServer(display);
    XSync(display, False);
    CHECK(!glXMakeCurrent(display, window, context));
    XUngrabServer(display);
    XSync(display, False);
    REQUIRE(glXMakeCurrent(display, window, context));
    CHECK_INT(show_in_bottom_half(window, GREEN), GREEN);
}

X_CASE(multisampled_edges_reach_the_screen_blended) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLES, 4);
    use_pixel_coordinates();
    clear_to(BLACK);
    glRectf(0, 0, 10.5f, SIZE);
    glXSwapBuffers(display, window);
    CHECK_INT(x_pixel(window, 9, 5), WHITE);
    CHECK_INT(x_pixel(window, 10, 5), 0x808080);
}

/* Only a least time is checked, which holds however slow the machine is. */
static void check_that_swaps_are_held_to(Window window, int rate) {
    double start = seconds_now();
    for (int frame = 0; frame <= 6; frame++) glXSwapBuffers(display, window);
    CHECK(seconds_now() - start >= 6. / rate - 1e-4);
}

X_CASE(a_swap_interval_counts_sixtieths_of_a_second) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    CHECK_INT(glXGetSwapIntervalMESA(), 0);
    CHECK_INT(glXSwapIntervalSGI(0), GLX_BAD_VALUE);
    CHECK_INT(glXSwapIntervalSGI(1), 0);
    check_that_swaps_are_held_to(window, 60);
    glXSwapIntervalEXT(display, window, 2);
    unsigned interval;
    glXQueryDrawable(display, window, GLX_SWAP_INTERVAL_EXT, &interval);
    CHECK_INT(interval, 2);
    check_that_swaps_are_held_to(window, 30);
}

X_CASE(a_setting_caps_the_frame_rate) {
    setenv("RELICGL_MAX_FPS", "40", 1);
    check_that_swaps_are_held_to(OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER), 40);
}

X_CASE(font_lists_draw_what_x_draws) {
    const char text[] = "Ag j_@";
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    XFontStruct *font = XLoadQueryFont(display, "fixed");
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    glXUseXFont(font->fid, 32, 96, 1032);
    CHECK_GET(GL_UNPACK_ROW_LENGTH, 99);
    clear_to(BLACK);
    glWindowPos2i(5, 20);
    glListBase(1000);
    glCallLists(strlen(text), GL_UNSIGNED_BYTE, text);
    CHECK_GET(GL_CURRENT_RASTER_POSITION, 5 + XTextWidth(font, text, strlen(text)), 20);
    CHECK(count_pixels(255, 255, 255, 255) > 30);
    glXSwapBuffers(display, window);

    XGCValues values = {.function = GXxor, .foreground = WHITE, .font = font->fid};
    XDrawString(display, window, XCreateGC(display, window, GCFunction | GCForeground | GCFont, &values), 5, SIZE - 20, text, strlen(text));
    XImage *image = XGetImage(display, window, 0, 0, SIZE, SIZE, AllPlanes, ZPixmap);
    int differences = 0;
    for (int i = 0; i < SIZE * SIZE; i++) differences += XGetPixel(image, i % SIZE, i / SIZE) != BLACK;
    CHECK_INT(differences, 0);

    glXUseXFont(window, 0, 1, 1);
    CHECK_INT(take_x_error(), BadFont);
    glNewList(1, GL_COMPILE), glXUseXFont(font->fid, 32, 1, 2), glEndList();
    CHECK_INT(take_x_error(), glx_error(BAD_CONTEXT_STATE));
}

X_CASE_ON(without_shared_memory_pictures_go_through_the_socket, "-screen 0 640x480x24 -extension MIT-SHM") {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    CHECK_INT(show_in_bottom_half(window, 0x123456), 0x123456);
    XResizeWindow(display, window, 633, 477);
    clear_to(GREEN);
    clear_part_to(RED, 632, 0, 1, 1);
    glXSwapBuffers(display, window);
    CHECK(x_pixel(window, 632, 476) == RED && x_pixel(window, 631, 476) == GREEN && x_pixel(window, 0, 0) == GREEN);
    check_that_a_flush_sends_only_what_changed(OPEN_GL_WINDOW(GLX_RGBA));
    CHECK_INT(count_mappings("relicgl-frame"), 0);
    CHECK_INT(take_x_error(), 0);
    CHECK(XSetErrorHandler(NULL) == note_x_error);
}

X_CASE_ON(a_16_bit_display_shows_565, "-screen 0 640x480x16") {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 1);
    CHECK_GET(GL_GREEN_BITS, 6);
    CHECK_INT(show_in_bottom_half(window, 0xff8000), 0xfc00);
    XResizeWindow(display, window, 33, 33);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    CHECK_INT(x_pixel(window, 32, 32), 0x001f);
}

X_CASE_ON(a_pseudocolor_display_shows_indices, "-screen 0 640x480x8") {
    open_display();
    XVisualInfo *visual = CHOOSE_VISUAL(GLX_BUFFER_SIZE, 8, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1);
    REQUIRE(visual && visual->class == PseudoColor);
    Window window = open_gl_window(visual);
    CHECK_GET(GL_INDEX_MODE, 1);
    glClearIndex(7);
    glClear(GL_COLOR_BUFFER_BIT);
    glIndexi(200);
    glRectf(-1, -1, 1, 0);
    glXSwapBuffers(display, window);
    CHECK_INT(x_pixel(window, 5, 5), 7);
    CHECK_INT(x_pixel(window, 5, SIZE - 5), 200);
}
