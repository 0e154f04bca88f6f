/* Geometry in display lists must do just what its commands would have done. */
#include "trace.h"

static unsigned next_random(unsigned *seed, unsigned limit) {
    *seed = *seed * 1664525u + 1013904223u;
    return (*seed >> 8) % limit;
}

/* One command, chosen by `seed`. Few values are used, so that vertices repeat. */
static void random_command(unsigned seed, bool *inside) {
    GLfloat v[4];
    unsigned choice = next_random(&seed, 40), variant = next_random(&seed, 10);
    for (int i = 0; i < 4; i++) v[i] = 0.25f + 0.5f * next_random(&seed, 2);
    switch (choice) {
    case 0: case 1: case 2: case 3: (*inside = !*inside) ? glBegin(variant) : glEnd(); break;
    case 4: variant & 1 ? glColor3fv(v) : glColor4fv(v); break;
    case 5: variant & 1 ? glTexCoord1fv(v) : glTexCoord3fv(v); break;
    case 6: glNormal3fv(v); break;
    case 7: glEdgeFlag(variant & 1); break;
    case 8: glMaterialfv(variant & 1 ? GL_FRONT : GL_FRONT_AND_BACK, variant & 2 ? GL_EMISSION : GL_DIFFUSE, v); break;
    case 9: glEvalCoord1fv(v); break;
    case 10: *inside ? glArrayElement(variant % 4) : glRectfv(v, v + 2); break;
    case 11: *inside ? glVertex4f(v[0], v[1], v[2], 2) : glDrawArrays(variant, 0, 4); break;
    case 12: *inside ? glVertex3fv(v) : variant & 1 ? glEnable(GL_LIGHTING) : glDisable(GL_LIGHTING); break;
    case 13: *inside ? glVertex3fv(v) : variant & 1 ? glEnable(GL_COLOR_MATERIAL) : glDisable(GL_COLOR_MATERIAL); break;
    default: glVertex2fv(v);
    }
}

/* Shows the current values and the material, and ends any open primitive. */
static void show_state(bool inside) {
    if (inside) glEnd();
    for (int lit = 0; lit < 2; lit++) {
        lit ? glEnable(GL_LIGHTING) : glDisable(GL_LIGHTING);
        glBegin(GL_TRIANGLES), glVertex2f(0, 0), glVertex2f(1, 0), glVertex2f(0, 1), glEnd();
    }
}

CASE(random_commands_do_the_same_in_lists_that_are_cut_anywhere) {
    enum { COMMANDS = 150, LISTS = 3 };
    static const GLfloat ARRAY[] = {1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1, 0};
    glInterleavedArrays(GL_C3F_V3F, 0, ARRAY);
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 6, 3, ARRAY + 3), glEnable(GL_MAP1_VERTEX_3);
    glMap1f(GL_MAP1_COLOR_4, 0, 1, 6, 2, ARRAY), glEnable(GL_MAP1_COLOR_4);
    glEnable(GL_LIGHT0), glPolygonMode(GL_FRONT, GL_LINE);
    for (unsigned round = 0; round < 400; round++) {
        unsigned seed = round, commands[COMMANDS];
        bool inside = false;
        for (int i = 0; i < COMMANDS; i++) commands[i] = next_random(&seed, 1 << 24);

        glPushAttrib(GL_ALL_ATTRIB_BITS);
        TRACE(expected, for (int i = 0; i < COMMANDS; i++) random_command(commands[i], &inside); show_state(inside));
        glPopAttrib();

        inside = false;
        for (int list = 0; list < LISTS; list++) {
            glNewList(1 + list, GL_COMPILE);
            for (int i = 0; i < COMMANDS / LISTS; i++) random_command(commands[list * COMMANDS / LISTS + i], &inside);
            glEndList();
        }
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        TRACE(actual, glCallLists(LISTS, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2, 3}), show_state(inside));
        glPopAttrib();
        REQUIRE(CHECK_THAT(CHECK_SAME_TRACE(actual, expected), "in round %u", round));
        free(actual.values), free(expected.values);
    }
}

static void draw_grid(void) {
    for (int row = 0; row < 8; row++) {
        glBegin(GL_QUADS);
        for (int column = 0; column < 8; column++)
            for (int corner = 0; corner < 4; corner++) {
                int x = column + (corner == 1 || corner == 2), y = row + corner / 2;
                glColor3ub(x * 30, y * 30, 0), glVertex2i(8 * x, 8 * y);
            }
        glEnd();
    }
}

CASE(merged_vertices_draw_the_same_and_leave_the_last_values) {
    use_pixel_coordinates(), glShadeModel(GL_FLAT);
    glNewList(1, GL_COMPILE), draw_grid(), glEndList();
    CHECK_GET_FLOATS(GL_CURRENT_COLOR, 1, 1, 1, 1);
    glCallList(1);
    CHECK_GET_FLOATS(GL_CURRENT_COLOR, 210 / 255., 240 / 255., 0, 1);
    CHECK_RECT(16, 24, 8, 8, 60, 120, 0, 255);
    TRACE(actual, glCallList(1));
    TRACE(expected, draw_grid());
    CHECK_SAME_TRACE(actual, expected);
}

CASE(compile_and_execute_draws_once_now_and_once_later) {
    use_pixel_coordinates();
    glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ONE);
    glVertexPointer(2, GL_INT, 0, (GLint[]){0, 0, 8, 0, 8, 8, 0, 8}), glEnableClientState(GL_VERTEX_ARRAY);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glColor4ub(1, 2, 3, 4), glRecti(0, 0, 8, 8), glDrawArrays(GL_QUADS, 0, 4);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) glArrayElement(i);
    glEnd();
    CHECK_RECT(0, 0, 8, 8, 3, 6, 9, 12);
    glEndList();
    glCallList(1);
    CHECK_RECT(0, 0, 8, 8, 6, 12, 18, 24);
}

CASE(arrays_are_copied_when_the_list_is_compiled) {
    GLfloat positions[] = {0, 0, 8, 0, 8, 8, 0, 8};
    use_pixel_coordinates();
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1), glBufferData(GL_ELEMENT_ARRAY_BUFFER, 5, "\7\0\1\2\3", GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, positions), glEnableClientState(GL_VERTEX_ARRAY);
    glNewList(1, GL_COMPILE), glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, (void *)1), glEndList();
    memset(positions, 0, sizeof positions), glDeleteBuffers(1, (GLuint[]){1}), glDisableClientState(GL_VERTEX_ARRAY);
    glColor3f(0, 0, 1), glCallList(1);
    CHECK_RECT(0, 0, 8, 8, 0, 0, 255, 255);
}

CASE(errors_come_when_the_list_is_called) {
    glNewList(1, GL_COMPILE), glDrawArrays(GL_QUADS, 0, -1), glEndList();
    glNewList(2, GL_COMPILE), glRecti(0, 0, 1, 1), glEndList();
    glNewList(3, GL_COMPILE), glBegin(GL_POINTS), glVertex2i(0, 0), glEnd(), glEndList();
    CHECK_ERROR(GL_NO_ERROR);
    glCallList(1);
    CHECK_ERROR(GL_INVALID_VALUE);
    glBegin(GL_POINTS), glCallList(2), glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
    /* The list's Begin fails, its vertex joins the line, and its End ends that. */
    TRACE(trace, glBegin(GL_LINES), glVertex2i(1, 1), glCallList(3));
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK_FLOATS(trace.values, GL_LINE_RESET_TOKEN, 64, 64);
}

CASE(a_listed_draw_of_nothing_still_fails_inside_a_primitive) {
    glNewList(1, GL_COMPILE), glDrawArrays(GL_QUADS, 0, 4), glEndList();
    glBegin(GL_QUADS), glCallList(1), glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
}
