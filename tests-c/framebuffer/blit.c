/* Blits, with the resolving of samples. */
#include "objects.h"

#define RED 255, 0, 0, 255
#define GREEN 0, 255, 0, 255
#define BLUE 0, 0, 255, 255
#define WHITE 255, 255, 255, 255
#define BLANK 0, 0, 0, 0

static const GLubyte quarters[] = {RED, GREEN, BLUE, WHITE};

/* Leaves a 2 × 2 picture bound for reading, and the window for drawing. */
static void read_from_quarters(GLenum format) {
    bind_new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, format, 2, 2, quarters);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
}

static void look_at_window(void) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

CASE(nearest_scales_flips_and_converts) {
    static const GLenum formats[] = {GL_RGBA8, GL_RGBA16, GL_RGBA32F};
    for (size_t i = 0; i < COUNT(formats); i++) {
        read_from_quarters(formats[i]);
        clear_color(0, 0, 0, 0);
        glBlitFramebuffer(0, 0, 2, 2, 50, 0, 0, 20, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        look_at_window();
        CHECK_RECT(25, 0, 25, 10, RED);
        CHECK_RECT(0, 0, 25, 10, GREEN);
        CHECK_RECT(25, 10, 25, 10, BLUE);
        CHECK_RECT(50, 0, 14, 20, BLANK);
    }
}

CASE(linear_mixes_neighbours_and_clamps_to_the_edge) {
    static const GLenum formats[] = {GL_RGBA8, GL_RGBA16, GL_RGBA32F};
    for (size_t i = 0; i < COUNT(formats); i++) {
        read_from_quarters(formats[i]);
        glBlitFramebuffer(0, 0, 2, 2, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_LINEAR);
        glBlitFramebuffer(0, 0, 2, 2, 9, 9, 10, 10, GL_COLOR_BUFFER_BIT, GL_LINEAR);
        look_at_window();
        CHECK_PIXEL(0, 0, RED);
        CHECK_PIXEL(1, 0, 191, 64, 0, 255);
        CHECK_PIXEL(0, 2, 64, 0, 191, 255);
        CHECK_PIXEL_NEAR(9, 9, 1, 128, 128, 128, 255);
    }
}

CASE(clipping_and_the_scissor_keep_the_scale_and_other_state_is_ignored) {
    read_from_quarters(GL_RGBA8);
    clear_color(0, 0, 0, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 25, SIZE);
    glColorMask(0, 0, 0, 0);
    glBlitFramebuffer(-1, 0, 3, 2, 0, -10, 40, 10, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    look_at_window();
    CHECK_RECT(0, 0, 10, 10, BLANK);
    CHECK_RECT(10, 0, 10, 10, BLUE);
    CHECK_RECT(20, 0, 5, 10, WHITE);
    CHECK_RECT(25, 0, 15, 10, BLANK);
}

CASE(the_largest_rectangles_are_clipped) {
    read_from_quarters(GL_RGBA8);
    glBlitFramebuffer(0, 0, 2, 2, 0, 0, INT32_MAX, INT32_MAX, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBlitFramebuffer(INT32_MIN, 0, INT32_MAX, 2, INT32_MIN, 0, INT32_MAX, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    look_at_window();
    CHECK_PIXEL(1, 1, WHITE);
    CHECK_RECT(2, 0, SIZE - 2, SIZE, RED);
}

CASE(a_large_blit_fills_every_band) {
    read_from_quarters(GL_RGBA8);
    GLint small;
    glGetIntegerv(GL_READ_FRAMEBUFFER_BINDING, &small);
    GLuint large = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RG8, 1000, 600, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, small);
    glBlitFramebuffer(0, 2, 2, 0, 0, 0, 1000, 600, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, large);
    CHECK_RECT(0, 300, 500, 300, RED);
    CHECK_RECT(500, 0, 500, 300, 255, 255, 0, 255);
}

CASE(a_blit_within_one_image_reads_the_old_pixels) {
    bind_new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, 1, 4, quarters);
    glBlitFramebuffer(0, 0, 1, 3, 0, 1, 1, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    CHECK_RECT(0, 0, 1, 2, RED);
    CHECK_PIXEL(0, 2, GREEN);
    CHECK_PIXEL(0, 3, BLUE);
}

static void clear_depth_and_stencil(double depth, int stencil) {
    glClearDepth(depth);
    glClearStencil(stencil);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

CASE(depth_and_stencil_move_alone_or_together_between_packed_and_separate_buffers) {
    GLuint framebuffers[3] = {0};
    for (int i = 1; i < 3; i++) {
        framebuffers[i] = bind_new_framebuffer();
        attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, SIZE, SIZE, 0);
    }
    for (int from = 0; from < 3; from++) {
        for (int parts = 1; parts < 4; parts++) {
            GLuint source = framebuffers[from], target = framebuffers[(from + 1) % 3];
            glBindFramebuffer(GL_FRAMEBUFFER, source);
            clear_depth_and_stencil(0.25, 7);
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target);
            clear_depth_and_stencil(0.75, 200);
            GLbitfield mask = (parts & 1 ? GL_DEPTH_BUFFER_BIT : 0) | (parts & 2 ? GL_STENCIL_BUFFER_BIT : 0);
            glBlitFramebuffer(1, 1, 4, 4, 3, 3, 40, 9, mask, GL_NEAREST);
            glBindFramebuffer(GL_FRAMEBUFFER, target);
            CHECK_DEPTH(39, 8, parts & 1 ? 0.25 : 0.75);
            CHECK_STENCIL(39, 8, parts & 2 ? 7 : 200);
            CHECK_STENCIL(40, 8, 200);
        }
    }
}

CASE(a_blit_resolves_samples_and_spreads_a_pixel_to_them) {
    GLubyte pixel[4];
    GLuint multisampled = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIZE, SIZE, 4);
    FAILS(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel));
    read_from_quarters(GL_RGBA8);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, multisampled);
    clear_color(0, 0, 0, 0);
    glBlitFramebuffer(0, 0, 2, 2, 20, 0, 22, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    use_pixel_coordinates();
    glRectf(0, 0, 4.5f, SIZE);

    glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    FAILS(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 2, 2, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST));
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, SIZE, SIZE, 0, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    look_at_window();
    CHECK_RECT(0, 0, 4, SIZE, WHITE);
    CHECK_RECT(4, 0, 1, SIZE, 128, 128, 128, 128);
    CHECK_PIXEL(21, SIZE - 1, GREEN);
}

CASE(bad_blits_are_refused_and_missing_buffers_are_skipped) {
    read_from_quarters(GL_RGBA8);
    FAILS(GL_INVALID_VALUE, glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_ACCUM_BUFFER_BIT, GL_NEAREST));
    FAILS(GL_INVALID_ENUM, glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR_MIPMAP_LINEAR));
    FAILS(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_LINEAR));
    FAILS(GL_NO_ERROR, glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST));
    bind_new_framebuffer();
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 2, 2, 0);
    look_at_window();
    FAILS(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST));
}
