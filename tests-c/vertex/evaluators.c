/* Evaluators. */
#include "trace.h"

/* A square in the plane z = 0, with u along x. */
static const GLfloat PATCH[] = {0, 0, 0, 0, 32, 0, 32, 0, 0, 32, 32, 0};

static void use_patch(void) {
    use_pixel_coordinates();
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, PATCH), glEnable(GL_MAP2_VERTEX_3);
}

CASE(a_curve_gives_all_its_attributes_and_leaves_the_current_ones) {
    use_pixel_coordinates();
    glMap1d(GL_MAP1_VERTEX_3, 2, 6, 4, 3, (GLdouble[]){0, 0, 0, -1, 16, 32, 0, -1, 32, 0, 0});
    glEnable(GL_MAP1_VERTEX_3);
    glMap1f(GL_MAP1_COLOR_4, 2, 6, 4, 2, (GLfloat[]){1, 0, 0, 1, 0, 0, 1, 1}), glEnable(GL_MAP1_COLOR_4);
    glMap1f(GL_MAP1_TEXTURE_COORD_1, 0, 1, 1, 1, (GLfloat[]){9}), glEnable(GL_MAP1_TEXTURE_COORD_1);
    glMap1f(GL_MAP1_TEXTURE_COORD_2, 0, 1, 2, 1, (GLfloat[]){3, 4}), glEnable(GL_MAP1_TEXTURE_COORD_2);
    glMapGrid1f(4, 2, 6);
    TRACE(trace, glBegin(GL_POINTS), glEvalCoord1f(4), glVertex2f(1, 1), glEvalPoint1(1), glEnd());
    CHECK_FLOATS(traced_point(trace, 0), 16, 16, 0.5, 1, 0.5, 0, 0.5, 1, 3, 4, 0, 1);
    CHECK_FLOATS(traced_point(trace, 1), 1, 1, 0.5, 1, 1, 1, 1, 1, 0, 0, 0, 1);
    CHECK_FLOATS(traced_point(trace, 2), 8, 12);
    CHECK_GET_FLOATS(GL_CURRENT_COLOR, 1, 1, 1, 1);
}

CASE(meshes_fill_outline_and_dot_their_grid) {
    use_patch();
    glMapGrid2f(4, 0, 1, 2, 0, 1);
    glEvalMesh2(GL_FILL, 1, 4, 0, 1);
    CHECK_RECT(8, 0, 24, 16, 255, 255, 255, 255);
    CHECK_INT(count_pixels(255, 255, 255, 255), 24 * 16);
    TRACE(points, glEvalMesh2(GL_POINT, 0, 4, 0, 2));
    CHECK_INT(points.length, 15 * (1 + TRACE_VERTEX));
    CHECK_FLOATS(traced_point(points, 6), 8, 16);
    TRACE(lines, glEvalMesh2(GL_LINE, 0, 4, 0, 2));
    CHECK_INT(lines.length, (3 * 4 + 5 * 2) * (1 + 2 * TRACE_VERTEX));
}

CASE(automatic_normals_follow_the_direction_of_the_domain) {
    use_patch();
    glEnable(GL_AUTO_NORMAL), glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glNormal3f(1, 0, 0);
    TRACE(trace, {
        glBegin(GL_POINTS), glEvalCoord2f(0.5f, 0.5f), glEnd();
        glMap2f(GL_MAP2_VERTEX_3, 1, 0, 6, 2, 0, 1, 3, 2, PATCH);
        glBegin(GL_POINTS), glEvalCoord2f(0.5f, 0.5f), glEnd();
    });
    CHECK_FLOATS(traced_point(trace, 0) + TRACE_COLOR, 0.84);
    CHECK_FLOATS(traced_point(trace, 1) + TRACE_COLOR, 0.04);
}

CASE(a_list_copies_its_map_and_queries_give_it_back) {
    GLfloat points[12], values[12];
    memcpy(points, PATCH, sizeof points);
    glNewList(1, GL_COMPILE), glMap2f(GL_MAP2_NORMAL, 1, 2, 3, 2, 3, 4, 6, 2, points), glEndList();
    memset(points, 0, sizeof points);
    glGetMapfv(GL_MAP2_NORMAL, GL_COEFF, values);
    CHECK_FLOATS(values, 0, 0, 1);
    glCallList(1);
    glGetMapfv(GL_MAP2_NORMAL, GL_COEFF, values);
    CHECK_FLOATS(values, 0, 0, 0, 32, 0, 0, 0, 32, 0, 32, 32, 0);
    glGetMapfv(GL_MAP2_NORMAL, GL_DOMAIN, values), glGetMapfv(GL_MAP2_NORMAL, GL_ORDER, values + 4);
    CHECK_FLOATS(values, 1, 2, 3, 4, 2, 2);
}

CASE(bad_maps_and_grids_are_refused) {
    glMap1f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, PATCH);
    CHECK_ERROR(GL_INVALID_ENUM);
    glMap1f(GL_MAP1_VERTEX_3, 1, 1, 3, 2, PATCH);
    CHECK_ERROR(GL_INVALID_VALUE);
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 2, 2, PATCH);
    CHECK_ERROR(GL_INVALID_VALUE);
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 31, PATCH);
    CHECK_ERROR(GL_INVALID_VALUE);
    glMapGrid2f(5, 0, 1, 0, 0, 1);
    CHECK_ERROR(GL_INVALID_VALUE);
    CHECK_GET(GL_MAP2_GRID_SEGMENTS, 1, 1);
    glEvalMesh1(GL_FILL, 0, 1);
    CHECK_ERROR(GL_INVALID_ENUM);
}

CASE(the_eval_bit_saves_grids_and_enables) {
    glPushAttrib(GL_EVAL_BIT);
    glMapGrid1d(5, 2, 3), glEnable(GL_AUTO_NORMAL), glEnable(GL_MAP2_INDEX);
    glPopAttrib();
    CHECK_GET(GL_MAP1_GRID_DOMAIN, 0, 1);
    CHECK(!glIsEnabled(GL_AUTO_NORMAL) && !glIsEnabled(GL_MAP2_INDEX));
}
