/* What is special about a window's framebuffer: its two colour buffers, and samples that can be read. */
#include "window.h"
#include "framebuffer/objects.h"

X_CASE(a_multisampled_window_is_resolved_for_reading_and_accumulating) {
    OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLES, 4, GLX_ACCUM_RED_SIZE, 16);
    CHECK_GET(GL_SAMPLES, 4);
    clear_color(0, 0, 0, 1);
    use_pixel_coordinates();
    glRectf(0, 0, 4.5f, SIZE);
    CHECK_RECT(4, 0, 1, SIZE, 128, 128, 128, 255);
    glAccum(GL_LOAD, 1);
    glAccum(GL_RETURN, 0.5f);
    CHECK_RECT(4, 0, 1, SIZE, 64, 64, 64, 255);
}

X_CASE(both_buffers_can_be_drawn_at_once) {
    OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    glDrawBuffer(GL_FRONT_AND_BACK);
    fill_viewport(1, 0, 0, 1);
    CHECK_PIXEL(0, 0, 255, 0, 0, 255);
    glDrawBuffer(GL_BACK);
    fill_viewport(0, 1, 0, 1);
    glReadBuffer(GL_FRONT);
    CHECK_PIXEL(0, 0, 255, 0, 0, 255);
}

X_CASE(blits_and_accumulation_into_the_front_buffer_are_shown) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_ACCUM_RED_SIZE, 16);
    clear_color(0, 1, 0, 1);
    glFinish();
    glDrawBuffer(GL_FRONT);
    glBlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glFinish();
    CHECK_INT(x_pixel(window, 7, SIZE - 8), GREEN);
    glAccum(GL_LOAD, 1);
    glAccum(GL_RETURN, 1);
    glFinish();
    CHECK_INT(x_pixel(window, SIZE - 1, 0), GREEN);
}
