/* Bad calls set the error that the specification names, and change nothing. */
#include "harness.h"

#define FAILS(error, call) (call, check_enum(HERE, #call, glGetError(), error))

static const GLfloat zeros[4];
static const GLdouble plane[4];

CASE(the_first_error_is_kept_until_it_is_read) {
    glLineWidth(-1);
    glEnable(GL_RED);
    CHECK_ERROR(GL_INVALID_VALUE);
    CHECK_ERROR(GL_NO_ERROR);
}

CASE(get_error_between_begin_and_end_is_itself_an_error) {
    glBegin(GL_POINTS);
    CHECK_INT(glGetError(), 0);
    glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
}

CASE(unknown_enums_are_refused) {
    GLint untouched = 77;
    FAILS(GL_INVALID_ENUM, glGetIntegerv(GL_RED, &untouched));
    FAILS(GL_INVALID_ENUM, glGetLightiv(GL_LIGHT0, GL_SHININESS, &untouched));
    FAILS(GL_INVALID_ENUM, glGetMaterialiv(GL_FRONT_AND_BACK, GL_AMBIENT, &untouched));
    FAILS(GL_INVALID_ENUM, glGetMaterialiv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, &untouched));
    FAILS(GL_INVALID_ENUM, glGetTexEnviv(GL_TEXTURE_2D, GL_TEXTURE_ENV_MODE, &untouched));
    FAILS(GL_INVALID_ENUM, glGetTexGeniv(GL_S, GL_TEXTURE_ENV_MODE, &untouched));
    CHECK_INT(untouched, 77);
    FAILS(GL_INVALID_ENUM, CHECK(!glGetString(GL_RED)));
    FAILS(GL_INVALID_ENUM, CHECK(!glIsEnabled(GL_LINE_WIDTH)));
    FAILS(GL_INVALID_ENUM, glEnable(GL_LIGHT0 + 8));
    FAILS(GL_INVALID_ENUM, glDisable(GL_CLIP_PLANE0 + 8));
    FAILS(GL_INVALID_ENUM, glClipPlane(GL_CLIP_PLANE0 - 1, plane));
    FAILS(GL_INVALID_ENUM, glMatrixMode(GL_MATRIX8_ARB));
    FAILS(GL_INVALID_ENUM, glShadeModel(GL_LINE));
    FAILS(GL_INVALID_ENUM, glHint(GL_FOG, GL_NICEST));
    FAILS(GL_INVALID_ENUM, glHint(GL_FOG_HINT, GL_FOG));
    FAILS(GL_INVALID_ENUM, glFogi(GL_FOG_MODE, GL_NEAREST));
    FAILS(GL_INVALID_ENUM, glColorMaterial(GL_FRONT, GL_SHININESS));
    FAILS(GL_INVALID_ENUM, glPolygonMode(GL_LEFT, GL_FILL));
    FAILS(GL_INVALID_ENUM, glActiveStencilFaceEXT(GL_FRONT_AND_BACK));
    FAILS(GL_INVALID_ENUM, glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE));
    FAILS(GL_INVALID_ENUM, glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    FAILS(GL_INVALID_ENUM, glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP));
    FAILS(GL_INVALID_ENUM, glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB));
    FAILS(GL_INVALID_ENUM, glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA, GL_SRC_COLOR));
    FAILS(GL_INVALID_ENUM, glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_TEXTURE8));
    FAILS(GL_INVALID_ENUM, glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_LOD_BIAS, 1));
}

CASE(scalar_commands_cannot_set_vectors) {
    FAILS(GL_INVALID_ENUM, glLightf(GL_LIGHT0, GL_POSITION, 1));
    FAILS(GL_INVALID_ENUM, glLightModeli(GL_LIGHT_MODEL_AMBIENT, 1));
    FAILS(GL_INVALID_ENUM, glMaterialf(GL_FRONT, GL_DIFFUSE, 1));
    FAILS(GL_INVALID_ENUM, glFogf(GL_FOG_COLOR, 1));
    FAILS(GL_INVALID_ENUM, glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, 1));
    FAILS(GL_INVALID_ENUM, glTexGend(GL_S, GL_EYE_PLANE, 1));
    FAILS(GL_INVALID_ENUM, glPointParameterf(GL_POINT_DISTANCE_ATTENUATION, 1));
}

CASE(values_out_of_range_are_refused) {
    FAILS(GL_INVALID_VALUE, glViewport(0, 0, -1, 1));
    FAILS(GL_INVALID_VALUE, glScissor(0, 0, 1, -1));
    FAILS(GL_INVALID_VALUE, glPointSize(0));
    FAILS(GL_INVALID_VALUE, glLineWidth(NAN));
    FAILS(GL_INVALID_VALUE, glFogf(GL_FOG_DENSITY, -1));
    FAILS(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129));
    FAILS(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
    FAILS(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
    FAILS(GL_INVALID_VALUE, glMaterialf(GL_FRONT, GL_SHININESS, 129));
    FAILS(GL_INVALID_VALUE, glPointParameterf(GL_POINT_SIZE_MIN, -1));
    FAILS(GL_INVALID_VALUE, glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3));
    FAILS(GL_INVALID_VALUE, glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, 2));
    FAILS(GL_INVALID_VALUE, glFrustum(-1, 1, -1, 1, 0, 1));
    FAILS(GL_INVALID_VALUE, glFrustum(-1, 1, 1, 1, 1, 2));
    FAILS(GL_INVALID_VALUE, glOrtho(-1, 1, -1, 1, 2, 2));
}

CASE(a_call_with_one_bad_argument_applies_none) {
    FAILS(GL_INVALID_ENUM, glBlendFuncSeparate(GL_ZERO, GL_ONE, GL_ZERO, GL_RED));
    CHECK_GET(GL_BLEND_SRC_RGB, GL_ONE);
    FAILS(GL_INVALID_ENUM, glBlendEquationSeparate(GL_MIN, GL_RED));
    CHECK_GET(GL_BLEND_EQUATION_RGB, GL_FUNC_ADD);
    FAILS(GL_INVALID_ENUM, glStencilOp(GL_ZERO, GL_ZERO, GL_RED));
    CHECK_GET(GL_STENCIL_FAIL, GL_KEEP);
    FAILS(GL_INVALID_VALUE, glViewport(1, 1, 1, -1));
    CHECK_GET(GL_VIEWPORT, 0, 0, SIZE, SIZE);
}

CASE(null_pointers_are_not_followed) {
    FAILS(GL_INVALID_VALUE, glLoadMatrixf(NULL));
    FAILS(GL_INVALID_VALUE, glLightfv(GL_LIGHT0, GL_POSITION, NULL));
    FAILS(GL_NO_ERROR, glGetFloatv(GL_MODELVIEW_MATRIX, NULL));
    FAILS(GL_NO_ERROR, glCallLists(3, GL_INT, NULL));
}

CASE(units_without_coordinates_have_no_matrix_or_generator) {
    glMatrixMode(GL_TEXTURE);
    glActiveTexture(GL_TEXTURE8);
    GLfloat matrix[16];
    FAILS(GL_INVALID_OPERATION, glLoadIdentity());
    FAILS(GL_INVALID_OPERATION, glGetFloatv(GL_TEXTURE_MATRIX, matrix));
    FAILS(GL_INVALID_OPERATION, glTexGenfv(GL_S, GL_EYE_PLANE, zeros));
    FAILS(GL_INVALID_OPERATION, glEnable(GL_TEXTURE_GEN_S));
    FAILS(GL_NO_ERROR, glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1));
}

typedef void GLAPIENTRY command(void);

static void GLAPIENTRY push_attrib(void) { glPushAttrib(0); }
static void GLAPIENTRY push_client_attrib(void) { glPushClientAttrib(0); }

static void check_stack(command *push, command *pop, GLenum depth_name, GLenum limit_name) {
    GLint empty, limit;
    glGetIntegerv(depth_name, &empty);
    glGetIntegerv(limit_name, &limit);
    for (GLint depth = empty; depth < limit; depth++)
        FAILS(GL_NO_ERROR, push());
    FAILS(GL_STACK_OVERFLOW, push());
    CHECK_GET(depth_name, limit);
    for (GLint depth = empty; depth < limit; depth++)
        FAILS(GL_NO_ERROR, pop());
    FAILS(GL_STACK_UNDERFLOW, pop());
    CHECK_GET(depth_name, empty);
}

CASE(stacks_hold_as_much_as_they_say) {
    check_stack(push_attrib, glPopAttrib, GL_ATTRIB_STACK_DEPTH, GL_MAX_ATTRIB_STACK_DEPTH);
    check_stack(push_client_attrib, glPopClientAttrib, GL_CLIENT_ATTRIB_STACK_DEPTH, GL_MAX_CLIENT_ATTRIB_STACK_DEPTH);
    const GLenum matrices[][3] = {
        {GL_MODELVIEW, GL_MODELVIEW_STACK_DEPTH, GL_MAX_MODELVIEW_STACK_DEPTH},
        {GL_PROJECTION, GL_PROJECTION_STACK_DEPTH, GL_MAX_PROJECTION_STACK_DEPTH},
        {GL_TEXTURE, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH},
        {GL_COLOR, GL_COLOR_MATRIX_STACK_DEPTH, GL_MAX_COLOR_MATRIX_STACK_DEPTH},
        {GL_MATRIX7_ARB, GL_CURRENT_MATRIX_STACK_DEPTH_ARB, GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB},
    };
    for (size_t i = 0; i < COUNT(matrices); i++) {
        glMatrixMode(matrices[i][0]);
        check_stack(glPushMatrix, glPopMatrix, matrices[i][1], matrices[i][2]);
    }
}
