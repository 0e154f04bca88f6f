/* Vertex arrays, and the objects that hold them. */
#include "trace.h"

static const GLshort SQUARE[] = {0, 0, 8, 0, 8, 8, 0, 8};

static void use_square(void) {
    use_pixel_coordinates();
    glVertexPointer(2, GL_SHORT, 0, SQUARE), glEnableClientState(GL_VERTEX_ARRAY);
}

/* A copy of `size` bytes that ends where readable memory ends. */
static void *before_guard_page(const void *bytes, size_t size) {
    return memcpy(map_guarded_page() + GUARDED_BYTES - size, bytes, size);
}

CASE(all_draw_commands_give_the_same_vertices) {
    use_square();
    glTexCoordPointer(1, GL_DOUBLE, 0, (GLdouble[]){1, 2, 3, 4}), glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glColorPointer(3, GL_UNSIGNED_BYTE, 5, (GLubyte[20]){255, [6] = 51, [12] = 102});
    glEnableClientState(GL_COLOR_ARRAY);
    TRACE(expected, glDrawArrays(GL_POINTS, 1, 3));
    CHECK_FLOATS(traced_point(expected, 0), 8, 0, 0.5, 1, 0, 0.2, 0, 1, 2, 0, 0, 1);
    TRACE(elements, glDrawElements(GL_POINTS, 3, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2, 3}));
    CHECK_SAME_TRACE(elements, expected);
    TRACE(range, glDrawRangeElements(GL_POINTS, 1, 3, 3, GL_UNSIGNED_INT, (GLuint[]){1, 2, 3}));
    CHECK_SAME_TRACE(range, expected);
    TRACE(multi, glMultiDrawArrays(GL_POINTS, (GLint[]){1, 0, 2}, (GLsizei[]){1, 0, 2}, 3));
    CHECK_SAME_TRACE(multi, expected);
    const void *lists[] = {(GLushort[]){1, 2}, (GLushort[]){3}};
    TRACE(multi_elements, glMultiDrawElements(GL_POINTS, (GLsizei[]){2, 1}, GL_UNSIGNED_SHORT, lists, 2));
    CHECK_SAME_TRACE(multi_elements, expected);
    TRACE(single, glBegin(GL_POINTS), glArrayElement(1), glArrayElement(2), glArrayElement(3), glEnd());
    CHECK_SAME_TRACE(single, expected);
}

CASE(nothing_is_read_past_the_last_element_or_after_the_call) {
    use_square();
    GLshort *positions = before_guard_page(SQUARE, sizeof SQUARE);
    static const GLubyte GREEN[] = {0, 255, 0, 9, 0, 255, 0, 9, 0, 255, 0, 9, 0, 255, 0};
    GLubyte *indices = before_guard_page((GLubyte[]){0, 1, 2, 3}, 4);
    glVertexPointer(2, GL_SHORT, 0, positions);
    glColorPointer(3, GL_UNSIGNED_BYTE, 4, before_guard_page(GREEN, sizeof GREEN)), glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_QUADS, 0, 4);
    glTranslatef(8, 0, 0), glDrawRangeElements(GL_QUADS, 0, 5000, 4, GL_UNSIGNED_BYTE, indices);
    memset(positions, 0, sizeof SQUARE), memset(indices, 0, 4);
    CHECK_RECT(0, 0, 16, 8, 0, 255, 0, 255);
}

CASE(an_enabled_array_that_nothing_uses_is_not_read) {
    use_square();
    glNormalPointer(GL_FLOAT, 0, before_guard_page("", 0)), glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_QUADS, 0, 4);
    CHECK_RECT(0, 0, 8, 8, 255, 255, 255, 255);
}

CASE(locked_arrays_are_read_afresh) {
    GLubyte colors[4][4] = {{0}};
    use_square();
    glLockArraysEXT(0, 4);
    CHECK_GET(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, 4);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors), glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_QUADS, 0, 4);
    memset(colors, 77, sizeof colors);
    glDrawArrays(GL_QUADS, 0, 4);
    CHECK_RECT(0, 0, 8, 8, 77, 77, 77, 77);
    glLockArraysEXT(0, 4);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUnlockArraysEXT(), glUnlockArraysEXT();
    CHECK_ERROR(GL_INVALID_OPERATION);
}

CASE(generic_array_zero_hides_the_vertex_array) {
    use_square();
    glVertexAttribPointer(0, 2, GL_UNSIGNED_BYTE, GL_FALSE, 0, (GLubyte[]){5, 6}), glEnableVertexAttribArray(0);
    TRACE(generic, glDrawArrays(GL_POINTS, 0, 1));
    CHECK_FLOATS(traced_point(generic, 0), 5, 6);
    CHECK_GET(GL_VERTEX_ARRAY_TYPE, GL_SHORT);
    glDisableVertexAttribArray(0), glDisableClientState(GL_VERTEX_ARRAY);
    TRACE(none, glDrawArrays(GL_POINTS, 0, 1));
    CHECK_INT(none.length, 0);
}

CASE(interleaved_formats_set_every_array) {
    char *base = (char *)SQUARE;
    void *pointer;
    glEnableClientState(GL_NORMAL_ARRAY), glEnableClientState(GL_FOG_COORD_ARRAY);
    glInterleavedArrays(GL_T2F_C4UB_V3F, 0, base);
    CHECK(glIsEnabled(GL_TEXTURE_COORD_ARRAY) && glIsEnabled(GL_COLOR_ARRAY) && glIsEnabled(GL_VERTEX_ARRAY));
    CHECK(!glIsEnabled(GL_NORMAL_ARRAY) && !glIsEnabled(GL_FOG_COORD_ARRAY));
    CHECK_GET(GL_COLOR_ARRAY_TYPE, GL_UNSIGNED_BYTE);
    CHECK_GET(GL_VERTEX_ARRAY_STRIDE, 24);
    glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
    CHECK_INT((char *)pointer - base, 12);
}

CASE(bad_arguments_change_nothing) {
    glVertexPointer(1, GL_FLOAT, 0, SQUARE);
    CHECK_ERROR(GL_INVALID_VALUE);
    glVertexPointer(2, GL_UNSIGNED_BYTE, 0, SQUARE);
    CHECK_ERROR(GL_INVALID_ENUM);
    glVertexPointer(2, GL_FLOAT, -4, SQUARE);
    CHECK_ERROR(GL_INVALID_VALUE);
    CHECK_GET(GL_VERTEX_ARRAY_SIZE, 4);
    glDrawArrays(GL_POINTS, 0, -1);
    CHECK_ERROR(GL_INVALID_VALUE);
    glDrawElements(GL_POINTS, 1, GL_FLOAT, SQUARE);
    CHECK_ERROR(GL_INVALID_ENUM);
    glDrawRangeElements(GL_POINTS, 2, 1, 1, GL_UNSIGNED_BYTE, SQUARE);
    CHECK_ERROR(GL_INVALID_VALUE);
    glEnableClientState(GL_FOG);
    CHECK_ERROR(GL_INVALID_ENUM);
}

CASE(the_client_stack_saves_arrays_and_bindings) {
    glClientActiveTexture(GL_TEXTURE2), glBindBuffer(GL_ARRAY_BUFFER, 7);
    glTexCoordPointer(3, GL_INT, 20, NULL), glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glBindBuffer(GL_ARRAY_BUFFER, 0), glInterleavedArrays(GL_V2F, 0, SQUARE), glClientActiveTexture(GL_TEXTURE0);
    glPopClientAttrib();
    CHECK(glIsEnabled(GL_TEXTURE_COORD_ARRAY) && !glIsEnabled(GL_VERTEX_ARRAY));
    CHECK_GET(GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, 7);
    CHECK_GET(GL_ARRAY_BUFFER_BINDING, 7);
}

CASE(array_objects_keep_their_own_state) {
    GLuint names[2];
    use_square();
    glGenVertexArrays(2, names);
    CHECK(!glIsVertexArray(names[0]));
    glBindVertexArray(names[0]), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 5);
    CHECK(glIsVertexArray(names[0]) && !glIsEnabled(GL_VERTEX_ARRAY));
    glVertexPointer(2, GL_SHORT, 0, SQUARE);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glBindVertexArray(names[1]);
    CHECK_GET(GL_ELEMENT_ARRAY_BUFFER_BINDING, 0);
    glBindVertexArray(names[0]), glBindVertexArray(names[0]);
    CHECK_GET(GL_ELEMENT_ARRAY_BUFFER_BINDING, 5);
    glDeleteVertexArrays(2, names);
    CHECK_GET(GL_VERTEX_ARRAY_BINDING, 0);
    CHECK(glIsEnabled(GL_VERTEX_ARRAY) && !glIsVertexArray(names[0]));
    glBindVertexArray(names[1]);
    CHECK_ERROR(GL_INVALID_OPERATION);
}
