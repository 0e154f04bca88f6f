/* Matrices, and the state that has a query command of its own. */
#include "harness.h"

#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})
#define CHECK_QUERY(query, target, name, ...) check_query(HERE, query, target, name, DOUBLES(__VA_ARGS__))

static void check_query(struct place place, void (GLAPIENTRY *query)(GLenum, GLenum, GLfloat *), GLenum target, GLenum name,
                        const double *expected, size_t count) {
    GLfloat values[5] = {77, 77, 77, 77, 77};
    query(target, name, values);
    for (size_t i = 0; i < count; i++)
        check_near(place, "the value", values[i], expected[i], 1e-6);
    check(place, values[count] == 77, "too many values were written");
}

CASE(transformations_multiply_on_the_right) {
    glTranslated(1, 2, 3);
    glRotatef(90, 0, 0, 5);
    glScalef(2, 3, 4);
    CHECK_GET_FLOATS(GL_MODELVIEW_MATRIX, 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1);
}

CASE(a_rotation_has_the_same_bits_everywhere) {
    GLfloat matrix[16];
    glRotatef(30, 1, 0, 0);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK_BYTES(matrix, FLOATS(1, 0, 0, 0, 0, 0x1.bb67aep-1f, .5f, 0, 0, -.5f, 0x1.bb67aep-1f, 0, 0, 0, 0, 1), 64);
}

CASE(projections_follow_the_specification) {
    glFrustum(1, 3, 2, 6, 1, 5);
    CHECK_GET_FLOATS(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, .5, 0, 0, 2, 2, -1.5, -1, 0, 0, -2.5, 0);
    glLoadIdentity();
    glOrtho(1, 3, 2, 6, 1, 5);
    CHECK_GET_FLOATS(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, .5, 0, 0, 0, 0, -.5, 0, -2, -2, -1.5, 1);
}

CASE(transposed_matrices_are_given_by_rows) {
    const GLdouble rows[16] = {1, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1};
    glLoadTransposeMatrixd(rows);
    glMultTransposeMatrixdARB(rows);
    glMultMatrixf(FLOATS(2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1));
    CHECK_GET(GL_MODELVIEW_MATRIX, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 11, 12, 14, 1);
}

CASE(each_texture_unit_and_program_matrix_has_its_own_stack) {
    glMatrixMode(GL_TEXTURE);
    glActiveTexture(GL_TEXTURE7);
    glScalef(2, 1, 1);
    glPushMatrix();
    glScalef(2, 1, 1);
    glMatrixMode(GL_MATRIX0_ARB);
    glScalef(3, 1, 1);
    CHECK_GET(GL_CURRENT_MATRIX_ARB, 3);
    CHECK_GET(GL_CURRENT_MATRIX_STACK_DEPTH_ARB, 1);
    glMatrixMode(GL_TEXTURE);
    glPopMatrix();
    CHECK_GET(GL_TEXTURE_MATRIX, 2);
    glActiveTexture(GL_TEXTURE0);
    CHECK_GET(GL_TEXTURE_MATRIX, 1);
}

CASE(the_viewport_is_clamped_to_its_limit) {
    glViewport(0, 0, INT32_MAX, 1);
    CHECK_GET(GL_VIEWPORT, 0, 0, 16384, 1);
}

CASE(positions_directions_and_planes_are_kept_in_eye_coordinates) {
    glTranslatef(1, 0, 0);
    glScalef(2, 1, 1);
    glLightiv(GL_LIGHT1, GL_POSITION, (const GLint[]){1, 2, 3, 1});
    glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, FLOATS(1, 2, 3));
    glTexGenfv(GL_T, GL_EYE_PLANE, FLOATS(1, 0, 0, 0));
    glTexGenfv(GL_T, GL_OBJECT_PLANE, FLOATS(1, 0, 0, 0));
    glClipPlane(GL_CLIP_PLANE2, (const GLdouble[]){1, 0, 0, 0});
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPopAttrib();
    CHECK_QUERY(glGetLightfv, GL_LIGHT1, GL_POSITION, 3, 2, 3, 1);
    CHECK_QUERY(glGetLightfv, GL_LIGHT1, GL_SPOT_DIRECTION, 2, 2, 3);
    CHECK_QUERY(glGetTexGenfv, GL_T, GL_EYE_PLANE, .5, 0, 0, -.5);
    CHECK_QUERY(glGetTexGenfv, GL_T, GL_OBJECT_PLANE, 1, 0, 0, 0);
    GLdouble plane[4];
    glGetClipPlane(GL_CLIP_PLANE2, plane);
    CHECK(plane[0] == .5 && plane[1] == 0 && plane[2] == 0 && plane[3] == -.5);
}

CASE(lights_and_materials_start_as_the_specification_says) {
    CHECK_QUERY(glGetLightfv, GL_LIGHT0, GL_DIFFUSE, 1, 1, 1, 1);
    CHECK_QUERY(glGetLightfv, GL_LIGHT1, GL_SPECULAR, 0, 0, 0, 1);
    CHECK_QUERY(glGetLightfv, GL_LIGHT7, GL_POSITION, 0, 0, 1, 0);
    CHECK_QUERY(glGetLightfv, GL_LIGHT7, GL_SPOT_CUTOFF, 180);
    CHECK_QUERY(glGetLightfv, GL_LIGHT7, GL_CONSTANT_ATTENUATION, 1);
    CHECK_QUERY(glGetMaterialfv, GL_BACK, GL_DIFFUSE, .8, .8, .8, 1);
    CHECK_QUERY(glGetMaterialfv, GL_BACK, GL_SHININESS, 0);
    CHECK_QUERY(glGetMaterialfv, GL_FRONT, GL_COLOR_INDEXES, 0, 1, 1);
}

CASE(integer_colours_span_the_range_of_integers) {
    const GLint color[4] = {INT32_MAX, INT32_MIN, 0, INT32_MAX};
    GLint read[4];
    glLightiv(GL_LIGHT0, GL_AMBIENT, color);
    CHECK_QUERY(glGetLightfv, GL_LIGHT0, GL_AMBIENT, 1, -1, 0, 1);
    glGetLightiv(GL_LIGHT0, GL_AMBIENT, read);
    CHECK_BYTES(read, color, sizeof color);
}

CASE(a_material_keeps_the_last_colour_that_it_tracked) {
    glColorMaterial(GL_FRONT, GL_EMISSION);
    glColor3f(1, 0, 0);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0, 1, 0);
    glColorMaterial(GL_BACK, GL_AMBIENT_AND_DIFFUSE);
    glColor3f(0, 0, 1);
    CHECK_QUERY(glGetMaterialfv, GL_BACK, GL_AMBIENT, 0, 0, 1, 1);
    glColor3f(1, 0, 1);
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(1, 1, 1);
    CHECK_QUERY(glGetMaterialfv, GL_FRONT, GL_EMISSION, 0, 1, 0, 1);
    CHECK_QUERY(glGetMaterialfv, GL_BACK, GL_DIFFUSE, 1, 0, 1, 1);
    CHECK_QUERY(glGetMaterialfv, GL_FRONT, GL_DIFFUSE, .8, .8, .8, 1);
}

CASE(each_texture_environment_parameter_is_kept_for_its_unit) {
    const GLenum rows[][4] = {
        /* Target, name, initial value, another value. */
        {GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE, GL_COMBINE4_NV},
        {GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_MODULATE, GL_DOT3_RGBA_EXT},
        {GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_MODULATE, GL_MODULATE_ADD_ATI},
        {GL_TEXTURE_ENV, GL_SRC0_RGB, GL_TEXTURE, GL_TEXTURE7},
        {GL_TEXTURE_ENV, GL_SRC1_ALPHA, GL_PREVIOUS, GL_ONE},
        {GL_TEXTURE_ENV, GL_SRC2_RGB, GL_CONSTANT, GL_PRIMARY_COLOR},
        {GL_TEXTURE_ENV, GL_SOURCE3_ALPHA_NV, GL_ZERO, GL_TEXTURE},
        {GL_TEXTURE_ENV, GL_OPERAND0_ALPHA, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA},
        {GL_TEXTURE_ENV, GL_OPERAND2_RGB, GL_SRC_ALPHA, GL_SRC_COLOR},
        {GL_TEXTURE_ENV, GL_OPERAND3_RGB_NV, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA},
        {GL_TEXTURE_ENV, GL_RGB_SCALE, 1, 4},
        {GL_TEXTURE_ENV, GL_ALPHA_SCALE, 1, 2},
        {GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 0, 3},
        {GL_POINT_SPRITE, GL_COORD_REPLACE, GL_FALSE, GL_TRUE},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        GLenum target = rows[i][0], name = rows[i][1], initial = rows[i][2], other = rows[i][3];
        glActiveTexture(GL_TEXTURE2);
        glPushAttrib(target == GL_POINT_SPRITE ? GL_POINT_BIT : GL_TEXTURE_BIT);
        glTexEnvi(target, name, other);
        CHECK_QUERY(glGetTexEnvfv, target, name, other);
        glActiveTexture(GL_TEXTURE1);
        CHECK_QUERY(glGetTexEnvfv, target, name, initial);
        glPopAttrib();
        glActiveTexture(GL_TEXTURE2);
        CHECK_QUERY(glGetTexEnvfv, target, name, initial);
    }
}

CASE(the_extensions_back_stencil_face_is_apart_from_the_core_one) {
    glStencilFunc(GL_LESS, 1, 1);
    glActiveStencilFaceEXT(GL_BACK);
    CHECK_GET(GL_STENCIL_FUNC, GL_ALWAYS);
    glStencilFunc(GL_GREATER, 1, 1);
    CHECK_GET(GL_STENCIL_FUNC, GL_GREATER);
    CHECK_GET(GL_STENCIL_BACK_FUNC, GL_LESS);
    glActiveStencilFaceEXT(GL_FRONT);
    CHECK_GET(GL_STENCIL_FUNC, GL_LESS);
}
