/* Buffer objects. */
#include "harness.h"

static const GLshort SQUARE[] = {0, 0, 8, 0, 8, 8, 0, 8};

static void use_square(void) {
    use_pixel_coordinates();
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, sizeof SQUARE, SQUARE, GL_STREAM_DRAW);
    glVertexPointer(2, GL_SHORT, 0, NULL), glEnableClientState(GL_VERTEX_ARRAY);
}

static GLint parameter(GLenum name) {
    GLint value = -1;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, name, &value);
    return value;
}

CASE(each_draw_sees_the_data_of_its_time) {
    use_square();
    for (int step = 0; step < 8; step++) {
        GLshort x = 8 * step, square[] = {x, 0, x + 8, 0, x + 8, 8, x, 8};
        if (step % 4 == 0) {
            glBufferData(GL_ARRAY_BUFFER, sizeof square, square, GL_STREAM_DRAW);
        } else if (step % 4 == 1) {
            glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof square - sizeof *square, square);
        } else {
            GLbitfield access = step % 4 == 2 ? GL_MAP_INVALIDATE_BUFFER_BIT : GL_MAP_READ_BIT;
            void *mapped = glMapBufferRange(GL_ARRAY_BUFFER, 0, sizeof square, GL_MAP_WRITE_BIT | access);
            memcpy(mapped, square, sizeof square);
            CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
        }
        glColor3ub(step, 9, 9), glDrawArrays(GL_QUADS, 0, 4);
    }
    glDeleteBuffers(1, (GLuint[]){1});
    for (int step = 0; step < 8; step++) CHECK_RECT(8 * step, 0, 8, 8, step, 9, 9, 255);
}

CASE(a_mapped_buffer_cannot_be_used) {
    void *pointer;
    use_square();
    GLshort *mapped = glMapBufferRange(GL_ARRAY_BUFFER, 4, 8, GL_MAP_READ_BIT);
    CHECK_BYTES(mapped, SQUARE + 2, 8);
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
    CHECK(pointer == mapped && parameter(GL_BUFFER_MAPPED) && parameter(GL_BUFFER_MAP_OFFSET) == 4);
    CHECK_ENUM(parameter(GL_BUFFER_ACCESS), GL_READ_ONLY);
    glDrawArrays(GL_QUADS, 0, 4);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glBufferSubData(GL_ARRAY_BUFFER, 0, 2, SQUARE);
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK(!glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    CHECK_ERROR(GL_INVALID_OPERATION);
    glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_READ);
    CHECK(!glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK_ERROR(GL_INVALID_OPERATION);
}

CASE(bad_ranges_and_sizes_change_nothing) {
    GLshort copy[8];
    glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_DRAW);
    CHECK_ERROR(GL_INVALID_OPERATION);
    use_square();
    glBufferSubData(GL_ARRAY_BUFFER, 10, 7, copy);
    CHECK_ERROR(GL_INVALID_VALUE);
    glBufferSubData(GL_ARRAY_BUFFER, PTRDIFF_MAX, PTRDIFF_MAX, copy);
    CHECK_ERROR(GL_INVALID_VALUE);
    glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STREAM_COPY + 1);
    CHECK_ERROR(GL_INVALID_ENUM);
    /* A 32-bit process may have room for its largest size. */
    if (sizeof(void *) > 4) FAILS(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STATIC_DRAW));
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof copy, copy);
    CHECK_BYTES(copy, SQUARE, sizeof copy);
}

CASE(reading_past_the_end_of_a_buffer_is_harmless) {
    use_square();
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 32, (GLuint[]){0, 1, 2, 3, 0, 4, 1u << 30, UINT32_MAX}, GL_STATIC_DRAW);
    glDrawElements(GL_QUADS, 1000, GL_UNSIGNED_INT, NULL);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, (void *)1000);
    glDrawArrays(GL_QUADS, INT32_MAX - 4, 4);
    CHECK_INT(count_pixels(255, 255, 255, 255), 64);
}

CASE(deleting_a_buffer_unbinds_it_and_leaves_no_wild_pointer) {
    use_square();
    glVertexPointer(2, GL_SHORT, 0, (void *)4), glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    glDeleteBuffers(1, (GLuint[]){1});
    CHECK(!glIsBuffer(1));
    CHECK_GET(GL_VERTEX_ARRAY_BUFFER_BINDING, 0);
    CHECK_GET(GL_PIXEL_PACK_BUFFER_BINDING, 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_INT(count_pixels(255, 255, 255, 255), 0);
}

CASE(a_name_that_another_context_deleted_binds_to_a_new_buffer) {
    static GLubyte pixels[4];
    OSMesaContext first = OSMesaGetCurrentContext();
    use_square();
    open_context(1, 1, first);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    CHECK_INT(parameter(GL_BUFFER_SIZE), sizeof SQUARE);
    glDeleteBuffers(1, (GLuint[]){1});
    REQUIRE(OSMesaMakeCurrent(first, pixels, GL_UNSIGNED_BYTE, 1, 1));
    CHECK_INT(parameter(GL_BUFFER_SIZE), sizeof SQUARE);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    CHECK_INT(parameter(GL_BUFFER_SIZE), 0);
}
