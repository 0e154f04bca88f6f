/* The accumulation buffer. */
#include "objects.h"

CASE(pictures_are_averaged) {
    clear_color(1, 0, 0.2f, 1);
    glAccum(GL_LOAD, 0.25f);
    clear_color(0, 1, 0.2f, 1);
    glAccum(GL_ACCUM, 0.75f);
    glAccum(GL_RETURN, 1);
    CHECK_RECT(0, 0, SIZE, SIZE, 64, 191, 51, 255);
}

CASE(values_may_be_negative_and_are_clamped_on_return) {
    glClearAccum(-0.6f, 0.1f, -2, 0.7f);
    CHECK_GET_FLOATS(GL_ACCUM_CLEAR_VALUE, -0.6, 0.1, -1, 0.7);
    glClear(GL_ACCUM_BUFFER_BIT);
    glAccum(GL_MULT, -0.5f);
    glAccum(GL_ADD, 0.1f);
    glAccum(GL_RETURN, 2);
    CHECK_RECT_NEAR(0, 0, SIZE, SIZE, 1, 204, 26, 255, 0);
}

CASE(the_scissor_bounds_every_operation_and_the_mask_only_the_return) {
    clear_color(1, 1, 1, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
    glColorMask(1, 0, 1, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(3, 5, 7, 9);
    glAccum(GL_LOAD, 0.2f);
    glScissor(0, 0, 20, SIZE);
    glAccum(GL_RETURN, 1);
    CHECK_RECT(3, 5, 7, 9, 51, 255, 51, 255);
    CHECK_RECT(10, 0, 10, SIZE, 0, 255, 0, 255);
    CHECK_RECT(20, 0, SIZE - 20, SIZE, 255, 255, 255, 255);
}

CASE(the_clear_value_is_an_attribute) {
    glPushAttrib(GL_ACCUM_BUFFER_BIT);
    glClearAccum(1, 1, 1, 1);
    glPopAttrib();
    CHECK_GET(GL_ACCUM_CLEAR_VALUE, 0, 0, 0, 0);
}

CASE(a_framebuffer_object_has_none) {
    FAILS(GL_INVALID_ENUM, glAccum(GL_ONE, 1));
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 1, 1, 0);
    FAILS(GL_NO_ERROR, glClear(GL_ACCUM_BUFFER_BIT));
    FAILS(GL_INVALID_OPERATION, glAccum(GL_RETURN, 1));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    FAILS(GL_INVALID_OPERATION, glAccum(GL_LOAD, 1));
}
