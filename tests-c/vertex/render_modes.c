/* Selection and feedback. */
#include "trace.h"

static void triangle(float x, float near, float far) {
    glBegin(GL_TRIANGLES), glVertex3f(x, 0, near), glVertex3f(x + 0.5f, 0, near), glVertex3f(x, 0.5f, far), glEnd();
}

CASE(hits_carry_their_names_and_depths) {
    GLuint records[16];
    glSelectBuffer(COUNT(records), records), glRenderMode(GL_SELECT);
    glInitNames(), glPushName(1), triangle(0, -1, 0), triangle(0, 0, 1);
    glLoadName(2), triangle(5, 0, 0);
    glPushName(3), triangle(0, 0, 3);
    CHECK_GET(GL_NAME_STACK_DEPTH, 2);
    CHECK_INT(glRenderMode(GL_RENDER), 2);
    CHECK_BYTES(records, ((GLuint[]){1, 0, UINT32_MAX, 1, 2, 1u << 31, UINT32_MAX, 2, 3}), 9 * sizeof *records);
    CHECK_GET(GL_NAME_STACK_DEPTH, 0);
    CHECK_INT(count_pixels(255, 255, 255, 255), 0);
}

CASE(lists_buffers_and_the_raster_position_can_be_picked_but_not_culled_polygons) {
    GLuint records[32];
    glNewList(1, GL_COMPILE), glLoadName(1), triangle(0, 0, 0), glEndList();
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, 8, (GLfloat[]){0, 0}, GL_STATIC_DRAW);
    glInterleavedArrays(GL_V2F, 0, NULL);
    glSelectBuffer(COUNT(records), records), glRenderMode(GL_SELECT), glPushName(0);
    glCallList(1);
    glLoadName(2), glDrawArrays(GL_POINTS, 0, 1);
    glLoadName(3), glEnable(GL_CULL_FACE), glCullFace(GL_FRONT), triangle(0, 0, 0);
    glLoadName(4), glRasterPos2f(0, 0);
    CHECK_INT(glRenderMode(GL_RENDER), 3);
    CHECK(records[3] == 1 && records[7] == 2 && records[11] == 4);
}

CASE(a_full_buffer_gives_minus_one_and_is_not_overrun) {
    GLuint records[4] = {9, 9, 9, 9};
    glSelectBuffer(3, records), glRenderMode(GL_SELECT), glPushName(1), triangle(0, 0, 0);
    CHECK_INT(glRenderMode(GL_RENDER), -1);
    CHECK(records[0] == 1 && records[3] == 9);
    GLfloat values[3] = {9, 9, 9};
    glFeedbackBuffer(2, GL_2D, values), glRenderMode(GL_FEEDBACK), glPassThrough(5);
    CHECK_INT(glRenderMode(GL_FEEDBACK), 2);
    triangle(0, 0, 0);
    CHECK_INT(glRenderMode(GL_RENDER), -1);
    CHECK_FLOATS(values, GL_POLYGON_TOKEN, 3, 9);
}

CASE(the_modes_and_the_name_stack_report_their_errors) {
    GLuint records[4];
    GLint most;
    glRenderMode(GL_SELECT);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glPopName();
    CHECK_ERROR(GL_NO_ERROR);
    glSelectBuffer(4, records), glRenderMode(GL_SELECT), glSelectBuffer(4, records);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glLoadName(1);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glPopName();
    CHECK_ERROR(GL_STACK_UNDERFLOW);
    glGetIntegerv(GL_MAX_NAME_STACK_DEPTH, &most);
    for (int i = 0; i <= most; i++) glPushName(i);
    CHECK_ERROR(GL_STACK_OVERFLOW);
    CHECK_GET(GL_NAME_STACK_DEPTH, most);
}

CASE(feedback_has_a_token_for_everything_and_nothing_is_drawn) {
    GLfloat values[64];
    use_pixel_coordinates();
    glFeedbackBuffer(COUNT(values), GL_2D, values), glRenderMode(GL_FEEDBACK);
    glBegin(GL_LINE_STRIP), glVertex2f(1, 2), glVertex2f(3, 4), glVertex2f(3, 100), glEnd();
    glPassThrough(7), glWindowPos2i(5, 6);
    glBitmap(1, 1, 0, 0, 2, 0, (GLubyte[4]){255});
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 255, 255, 255});
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    glClearColor(1, 1, 1, 1), glClear(GL_COLOR_BUFFER_BIT);
    CHECK_INT(glRenderMode(GL_RENDER), 21);
    CHECK_FLOATS(values, GL_LINE_RESET_TOKEN, 1, 2, 3, 4, GL_LINE_TOKEN, 3, 4, 3, 64, GL_PASS_THROUGH_TOKEN, 7);
    CHECK_FLOATS(values + 12, GL_BITMAP_TOKEN, 5, 6, GL_DRAW_PIXEL_TOKEN, 7, 6, GL_COPY_PIXEL_TOKEN, 7, 6);
    CHECK_INT(count_pixels(255, 255, 255, 255), 0);
}
