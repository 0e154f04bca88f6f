/* Display lists: names, compiling, calling and sharing. */
#include "harness.h"

/* Lists leave their trace in the x translation of the model-view matrix. */
static void define_adding(GLuint name, float amount) {
    glNewList(name, GL_COMPILE);
    glTranslatef(amount, 0, 0);
    glEndList();
}

static float take_sum(void) {
    GLfloat matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    glLoadIdentity();
    return matrix[12];
}

CASE(generated_lists_are_consecutive_and_avoid_names_in_use) {
    define_adding(2, 1);
    GLuint first = glGenLists(3);
    CHECK(first > 2 && glIsList(first) && glIsList(first + 2) && !glIsList(first + 3));
    CHECK_INT(glGenLists(0), 0);
    CHECK_INT(glGenLists(INT32_MAX), 0);
    glDeleteLists(first + 1, INT32_MAX);
    CHECK(glIsList(2) && glIsList(first) && !glIsList(first + 1) && !glIsList(first + 2));
}

CASE(list_commands_report_their_errors) {
    CHECK_INT(glGenLists(-1), 0);
    CHECK_ERROR(GL_INVALID_VALUE);
    glDeleteLists(1, -1);
    CHECK_ERROR(GL_INVALID_VALUE);
    glNewList(0, GL_COMPILE);
    CHECK_ERROR(GL_INVALID_VALUE);
    glNewList(1, GL_RED);
    CHECK_ERROR(GL_INVALID_ENUM);
    glEndList();
    CHECK_ERROR(GL_INVALID_OPERATION);
    glCallLists(-1, GL_BYTE, "");
    CHECK_ERROR(GL_INVALID_VALUE);
    glNewList(1, GL_COMPILE);
    glNewList(2, GL_COMPILE);
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK_GET(GL_LIST_INDEX, 1);
    CHECK_GET(GL_LIST_MODE, GL_COMPILE);
    glEndList();
    CHECK_GET(GL_LIST_INDEX, 0);
}

CASE(a_list_is_replaced_only_at_end_list) {
    define_adding(1, 1);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glCallList(1);
    glEndList();
    CHECK_INT(take_sum(), 1);
    glCallList(1);
    CHECK_INT(take_sum(), 0);
}

CASE(errors_come_when_the_list_runs_and_do_not_stop_it) {
    glNewList(1, GL_COMPILE);
    glCallLists(1, GL_DOUBLE, "12345678");
    glLineWidth(-1);
    glTranslatef(1, 0, 0);
    glEndList();
    CHECK_ERROR(GL_NO_ERROR);
    glCallList(1);
    CHECK_ERROR(GL_INVALID_ENUM);
    CHECK_INT(take_sum(), 1);
}

CASE(a_list_called_between_begin_and_end_may_not_change_state) {
    define_adding(1, 1);
    glBegin(GL_POINTS);
    glCallList(1);
    glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK_INT(take_sum(), 0);
}

CASE(client_state_and_queries_are_not_compiled) {
    glNewList(1, GL_COMPILE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glEnableClientState(GL_VERTEX_ARRAY);
    glPushClientAttrib(0);
    CHECK_GET(GL_UNPACK_ALIGNMENT, 1);
    CHECK(glIsEnabled(GL_VERTEX_ARRAY));
    glEndList();
    glCallList(1);
    CHECK_GET(GL_CLIENT_ATTRIB_STACK_DEPTH, 1);
}

CASE(a_list_copies_what_pointers_point_to) {
    define_adding(2, 5);
    GLfloat color[4] = {1, 0, 1, 0};
    GLubyte names[] = {2};
    glNewList(1, GL_COMPILE);
    glFogfv(GL_FOG_COLOR, color);
    glCallLists(1, GL_UNSIGNED_BYTE, names);
    glEndList();
    color[0] = names[0] = 0;
    glCallList(1);
    CHECK_GET_FLOATS(GL_FOG_COLOR, 1, 0, 1, 0);
    CHECK_INT(take_sum(), 5);
}

CASE(call_lists_adds_the_base_to_offsets_of_every_type) {
    const struct {
        GLenum type;
        const void *pair;
        int offset;
    } arrays[] = {
        {GL_BYTE, (const GLbyte[]){0, -2}, -2},
        {GL_UNSIGNED_BYTE, (const GLubyte[]){0, 254}, 254},
        {GL_SHORT, (const GLshort[]){0, -300}, -300},
        {GL_UNSIGNED_SHORT, (const GLushort[]){0, 65000}, 65000},
        {GL_INT, (const GLint[]){0, -400}, -400},
        {GL_UNSIGNED_INT, (const GLuint[]){0, 70000}, 70000},
        {GL_FLOAT, (const GLfloat[]){0, -5}, -5},
        {GL_2_BYTES, "\0\0\1\2", 0x102},
        {GL_3_BYTES, "\0\0\0\1\2\3", 0x10203},
        {GL_4_BYTES, "\0\0\0\0\1\2\3\4", 0x1020304},
    };
    glListBase(1000);
    define_adding(1000, 100);
    for (size_t i = 0; i < COUNT(arrays); i++) {
        define_adding(1000 + arrays[i].offset, i + 1);
        glCallLists(2, arrays[i].type, arrays[i].pair);
        CHECK_INT(take_sum(), 100 + i + 1);
    }
}

CASE(a_list_that_calls_itself_stops_at_the_nesting_limit) {
    glNewList(1, GL_COMPILE);
    glTranslatef(1, 0, 0);
    glCallList(1);
    glEndList();
    glCallList(1);
    CHECK_GET(GL_MAX_LIST_NESTING, take_sum());
}

CASE(a_list_that_calls_itself_twice_ends) {
    define_adding(3, 1);
    glNewList(2, GL_COMPILE);
    glCallList(3);
    glEndList();
    glNewList(1, GL_COMPILE);
    glCallList(1);
    glCallList(1);
    glEndList();
    glCallList(1);
    glCallList(2);
    CHECK_INT(take_sum(), 1);
}

CASE(lists_are_shared_and_outlive_their_context) {
    OSMesaContext first = OSMesaGetCurrentContext();
    define_adding(1, 3);
    open_context(SIZE, SIZE, NULL);
    CHECK(!glIsList(1));
    open_context(SIZE, SIZE, first);
    OSMesaDestroyContext(first);
    glCallList(1);
    CHECK_INT(take_sum(), 3);
}
