/* The specification's state tables: each row's initial value, query types, attribute groups, and behaviour in lists. */
#include "harness.h"

#define V(...) {__VA_ARGS__}
#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})
#define ONES 4294967295.0
#define IDENTITY V(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)
#define SHIFTED V(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 2, 3, 4, 1)
#define SHIFTED_TRANSPOSED V(1, 0, 0, 2, 0, 1, 0, 3, 0, 0, 1, 4, 0, 0, 0, 1)

/* PLAIN rounds to an integer. COLOR maps [-1, 1] to the range of integers. */
enum kind { PLAIN, COLOR };

static void shift(GLenum mode) {
    glMatrixMode(mode);
    glTranslatef(2, 3, 4);
}

static void push(GLenum mode) {
    glMatrixMode(mode);
    glPushMatrix();
}

/* Name without GL_, kind, count, attribute groups, initial value, a call, the value after that call. */
#define ROWS(ROW)                                                                                                    \
    ROW(CURRENT_COLOR, COLOR, 4, GL_CURRENT_BIT, V(1, 1, 1, 1), glColor3f(.5, 0, -1), V(.5, 0, -1, 1))               \
    ROW(CURRENT_SECONDARY_COLOR, COLOR, 4, GL_CURRENT_BIT, V(0, 0, 0, 1), glSecondaryColor3f(1, 0, 1), V(1, 0, 1, 1)) \
    ROW(CURRENT_INDEX, PLAIN, 1, GL_CURRENT_BIT, V(1), glIndexi(7), V(7))                                            \
    ROW(CURRENT_NORMAL, COLOR, 3, GL_CURRENT_BIT, V(0, 0, 1), glNormal3f(1, 0, 0), V(1, 0, 0))                       \
    ROW(CURRENT_FOG_COORD, PLAIN, 1, GL_CURRENT_BIT, V(0), glFogCoordf(3), V(3))                                     \
    ROW(CURRENT_TEXTURE_COORDS, PLAIN, 4, GL_CURRENT_BIT, V(0, 0, 0, 1), glTexCoord2i(2, 3), V(2, 3, 0, 1))          \
    ROW(CURRENT_RASTER_POSITION, PLAIN, 4, GL_CURRENT_BIT, V(0, 0, 0, 1), glWindowPos2i(2, 3), V(2, 3, 0, 1))        \
    ROW(CURRENT_RASTER_POSITION_VALID, PLAIN, 1, GL_CURRENT_BIT, V(1), glRasterPos2i(9, 9), V(0))                    \
    ROW(EDGE_FLAG, PLAIN, 1, GL_CURRENT_BIT, V(1), glEdgeFlag(GL_FALSE), V(0))                                       \
    ROW(MODELVIEW_MATRIX, PLAIN, 16, 0, IDENTITY, shift(GL_MODELVIEW), SHIFTED)                                      \
    ROW(PROJECTION_MATRIX, PLAIN, 16, 0, IDENTITY, shift(GL_PROJECTION), SHIFTED)                                    \
    ROW(TEXTURE_MATRIX, PLAIN, 16, 0, IDENTITY, shift(GL_TEXTURE), SHIFTED)                                          \
    ROW(COLOR_MATRIX, PLAIN, 16, 0, IDENTITY, shift(GL_COLOR), SHIFTED)                                              \
    ROW(TRANSPOSE_MODELVIEW_MATRIX, PLAIN, 16, 0, IDENTITY, shift(GL_MODELVIEW), SHIFTED_TRANSPOSED)                 \
    ROW(TRANSPOSE_PROJECTION_MATRIX, PLAIN, 16, 0, IDENTITY, shift(GL_PROJECTION), SHIFTED_TRANSPOSED)               \
    ROW(TRANSPOSE_TEXTURE_MATRIX, PLAIN, 16, 0, IDENTITY, shift(GL_TEXTURE), SHIFTED_TRANSPOSED)                     \
    ROW(TRANSPOSE_COLOR_MATRIX, PLAIN, 16, 0, IDENTITY, shift(GL_COLOR), SHIFTED_TRANSPOSED)                         \
    ROW(MODELVIEW_STACK_DEPTH, PLAIN, 1, 0, V(1), push(GL_MODELVIEW), V(2))                                          \
    ROW(PROJECTION_STACK_DEPTH, PLAIN, 1, 0, V(1), push(GL_PROJECTION), V(2))                                        \
    ROW(TEXTURE_STACK_DEPTH, PLAIN, 1, 0, V(1), push(GL_TEXTURE), V(2))                                              \
    ROW(COLOR_MATRIX_STACK_DEPTH, PLAIN, 1, 0, V(1), push(GL_COLOR), V(2))                                           \
    ROW(MATRIX_MODE, PLAIN, 1, GL_TRANSFORM_BIT, V(GL_MODELVIEW), glMatrixMode(GL_COLOR), V(GL_COLOR))               \
    ROW(VIEWPORT, PLAIN, 4, GL_VIEWPORT_BIT, V(0, 0, SIZE, SIZE), glViewport(-1, 2, 3, 4), V(-1, 2, 3, 4))           \
    ROW(DEPTH_RANGE, COLOR, 2, GL_VIEWPORT_BIT, V(0, 1), glDepthRange(2, .25), V(1, .25))                            \
    ROW(FOG_COLOR, COLOR, 4, GL_FOG_BIT, V(0), glFogfv(GL_FOG_COLOR, FLOATS(2, -1, .5, 1)), V(1, 0, .5, 1))          \
    ROW(FOG_INDEX, PLAIN, 1, GL_FOG_BIT, V(0), glFogi(GL_FOG_INDEX, 5), V(5))                                        \
    ROW(FOG_DENSITY, PLAIN, 1, GL_FOG_BIT, V(1), glFogf(GL_FOG_DENSITY, 2.75), V(2.75))                              \
    ROW(FOG_START, PLAIN, 1, GL_FOG_BIT, V(0), glFogf(GL_FOG_START, -2.75), V(-2.75))                                \
    ROW(FOG_END, PLAIN, 1, GL_FOG_BIT, V(1), glFogf(GL_FOG_END, .25), V(.25))                                        \
    ROW(FOG_MODE, PLAIN, 1, GL_FOG_BIT, V(GL_EXP), glFogf(GL_FOG_MODE, GL_EXP2), V(GL_EXP2))                         \
    ROW(FOG_COORD_SRC, PLAIN, 1, GL_FOG_BIT, V(GL_FRAGMENT_DEPTH), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD),           \
        V(GL_FOG_COORD))                                                                                             \
    ROW(SHADE_MODEL, PLAIN, 1, GL_LIGHTING_BIT, V(GL_SMOOTH), glShadeModel(GL_FLAT), V(GL_FLAT))                     \
    ROW(COLOR_MATERIAL_FACE, PLAIN, 1, GL_LIGHTING_BIT, V(GL_FRONT_AND_BACK), glColorMaterial(GL_BACK, GL_EMISSION), \
        V(GL_BACK))                                                                                                  \
    ROW(COLOR_MATERIAL_PARAMETER, PLAIN, 1, GL_LIGHTING_BIT, V(GL_AMBIENT_AND_DIFFUSE),                              \
        glColorMaterial(GL_BACK, GL_EMISSION), V(GL_EMISSION))                                                       \
    ROW(LIGHT_MODEL_AMBIENT, COLOR, 4, GL_LIGHTING_BIT, V(.2, .2, .2, 1),                                            \
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(-1, 0, 1, .5)), V(-1, 0, 1, .5))                               \
    ROW(LIGHT_MODEL_LOCAL_VIEWER, PLAIN, 1, GL_LIGHTING_BIT, V(0), glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, .1),   \
        V(1))                                                                                                        \
    ROW(LIGHT_MODEL_TWO_SIDE, PLAIN, 1, GL_LIGHTING_BIT, V(0), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 5), V(1))      \
    ROW(LIGHT_MODEL_COLOR_CONTROL, PLAIN, 1, GL_LIGHTING_BIT, V(GL_SINGLE_COLOR),                                    \
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR), V(GL_SEPARATE_SPECULAR_COLOR))      \
    ROW(POINT_SIZE, PLAIN, 1, GL_POINT_BIT, V(1), glPointSize(3.25), V(3.25))                                        \
    ROW(POINT_SIZE_MIN, PLAIN, 1, GL_POINT_BIT, V(0), glPointParameteri(GL_POINT_SIZE_MIN, 2), V(2))                 \
    ROW(POINT_SIZE_MAX, PLAIN, 1, GL_POINT_BIT, V(255), glPointParameterf(GL_POINT_SIZE_MAX, 9), V(9))               \
    ROW(POINT_FADE_THRESHOLD_SIZE, PLAIN, 1, GL_POINT_BIT, V(1), glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 4), \
        V(4))                                                                                                        \
    ROW(POINT_DISTANCE_ATTENUATION, PLAIN, 3, GL_POINT_BIT, V(1, 0, 0),                                              \
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(2, 3, 4)), V(2, 3, 4))                              \
    ROW(POINT_SPRITE_COORD_ORIGIN, PLAIN, 1, GL_POINT_BIT, V(GL_UPPER_LEFT),                                         \
        glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT), V(GL_LOWER_LEFT))                            \
    ROW(LINE_WIDTH, PLAIN, 1, GL_LINE_BIT, V(1), glLineWidth(.25), V(.25))                                           \
    ROW(LINE_STIPPLE_PATTERN, PLAIN, 1, GL_LINE_BIT, V(0xffff), glLineStipple(1, 0x8001), V(0x8001))                 \
    ROW(LINE_STIPPLE_REPEAT, PLAIN, 1, GL_LINE_BIT, V(1), glLineStipple(999, 1), V(256))                             \
    ROW(CULL_FACE_MODE, PLAIN, 1, GL_POLYGON_BIT, V(GL_BACK), glCullFace(GL_FRONT), V(GL_FRONT))                     \
    ROW(FRONT_FACE, PLAIN, 1, GL_POLYGON_BIT, V(GL_CCW), glFrontFace(GL_CW), V(GL_CW))                               \
    ROW(POLYGON_MODE, PLAIN, 2, GL_POLYGON_BIT, V(GL_FILL, GL_FILL), glPolygonMode(GL_BACK, GL_LINE),                \
        V(GL_FILL, GL_LINE))                                                                                         \
    ROW(POLYGON_OFFSET_FACTOR, PLAIN, 1, GL_POLYGON_BIT, V(0), glPolygonOffset(2, 3), V(2))                          \
    ROW(POLYGON_OFFSET_UNITS, PLAIN, 1, GL_POLYGON_BIT, V(0), glPolygonOffset(2, 3), V(3))                           \
    ROW(SAMPLE_COVERAGE_VALUE, PLAIN, 1, GL_MULTISAMPLE_BIT, V(1), glSampleCoverage(-3, GL_FALSE), V(0))             \
    ROW(SAMPLE_COVERAGE_INVERT, PLAIN, 1, GL_MULTISAMPLE_BIT, V(0), glSampleCoverage(1, GL_TRUE), V(1))              \
    ROW(ACTIVE_TEXTURE, PLAIN, 1, GL_TEXTURE_BIT, V(GL_TEXTURE0), glActiveTexture(GL_TEXTURE3), V(GL_TEXTURE3))      \
    ROW(TEXTURE_BINDING_1D, PLAIN, 1, GL_TEXTURE_BIT, V(0), glBindTexture(GL_TEXTURE_1D, 1), V(1))                   \
    ROW(TEXTURE_BINDING_2D, PLAIN, 1, GL_TEXTURE_BIT, V(0), glBindTexture(GL_TEXTURE_2D, 2), V(2))                   \
    ROW(TEXTURE_BINDING_3D, PLAIN, 1, GL_TEXTURE_BIT, V(0), glBindTexture(GL_TEXTURE_3D, 3), V(3))                   \
    ROW(TEXTURE_BINDING_CUBE_MAP, PLAIN, 1, GL_TEXTURE_BIT, V(0), glBindTexture(GL_TEXTURE_CUBE_MAP, 4), V(4))       \
    ROW(SCISSOR_BOX, PLAIN, 4, GL_SCISSOR_BIT, V(0, 0, SIZE, SIZE), glScissor(-1, 2, 3, 4), V(-1, 2, 3, 4))          \
    ROW(ALPHA_TEST_FUNC, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_ALWAYS), glAlphaFunc(GL_LESS, 0), V(GL_LESS))           \
    ROW(ALPHA_TEST_REF, COLOR, 1, GL_COLOR_BUFFER_BIT, V(0), glAlphaFunc(GL_LESS, 7), V(1))                          \
    ROW(STENCIL_FUNC, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_ALWAYS), glStencilFunc(GL_LESS, 0, 0), V(GL_LESS))       \
    ROW(STENCIL_REF, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(0), glStencilFunc(GL_LESS, 999, 0), V(255))                  \
    ROW(STENCIL_VALUE_MASK, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(ONES), glStencilFunc(GL_LESS, 0, 5), V(5))            \
    ROW(STENCIL_FAIL, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_KEEP), glStencilOp(GL_INCR, 0, 0), V(GL_INCR))           \
    ROW(STENCIL_PASS_DEPTH_FAIL, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_KEEP), glStencilOp(0, GL_DECR, 0), V(GL_DECR)) \
    ROW(STENCIL_PASS_DEPTH_PASS, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_KEEP), glStencilOp(0, 0, GL_INCR), V(GL_INCR)) \
    ROW(STENCIL_BACK_FUNC, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_ALWAYS), glStencilFunc(GL_LESS, 0, 0), V(GL_LESS))  \
    ROW(STENCIL_BACK_REF, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(0), glStencilFuncSeparate(GL_BACK, GL_LESS, 9, 0), V(9)) \
    ROW(STENCIL_BACK_VALUE_MASK, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(ONES), glStencilFunc(GL_LESS, 0, 5), V(5))       \
    ROW(STENCIL_BACK_FAIL, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_KEEP), glStencilOp(GL_INCR, 0, 0), V(GL_INCR))      \
    ROW(STENCIL_BACK_PASS_DEPTH_FAIL, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_KEEP),                                   \
        glStencilOpSeparate(GL_BACK, 0, GL_DECR_WRAP, 0), V(GL_DECR_WRAP))                                           \
    ROW(STENCIL_BACK_PASS_DEPTH_PASS, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_KEEP), glStencilOp(0, 0, GL_INVERT),     \
        V(GL_INVERT))                                                                                                \
    ROW(ACTIVE_STENCIL_FACE_EXT, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(GL_FRONT), glActiveStencilFaceEXT(GL_BACK),      \
        V(GL_BACK))                                                                                                  \
    ROW(DEPTH_FUNC, PLAIN, 1, GL_DEPTH_BUFFER_BIT, V(GL_LESS), glDepthFunc(GL_EQUAL), V(GL_EQUAL))                   \
    ROW(BLEND_SRC, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_ONE), glBlendFunc(GL_SRC_COLOR, 0), V(GL_SRC_COLOR))          \
    ROW(BLEND_DST, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_ZERO), glBlendFunc(0, GL_DST_COLOR), V(GL_DST_COLOR))         \
    ROW(BLEND_SRC_RGB, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_ONE), glBlendFuncSeparate(0, 1, 1, 1), V(0))              \
    ROW(BLEND_DST_RGB, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_ZERO), glBlendFuncSeparate(0, 1, 0, 0), V(1))             \
    ROW(BLEND_SRC_ALPHA, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_ONE), glBlendFuncSeparate(1, 1, 0, 1), V(0))            \
    ROW(BLEND_DST_ALPHA, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_ZERO), glBlendFuncSeparate(0, 0, 0, 1), V(1))           \
    ROW(BLEND_EQUATION_RGB, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_FUNC_ADD), glBlendEquation(GL_MIN), V(GL_MIN))       \
    ROW(BLEND_EQUATION_ALPHA, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_FUNC_ADD), glBlendEquationSeparate(GL_MIN, GL_MAX), \
        V(GL_MAX))                                                                                                   \
    ROW(BLEND_COLOR, COLOR, 4, GL_COLOR_BUFFER_BIT, V(0), glBlendColor(2, -1, .5, 1), V(1, 0, .5, 1))                \
    ROW(LOGIC_OP_MODE, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_COPY), glLogicOp(GL_XOR), V(GL_XOR))                      \
    ROW(DRAW_BUFFER, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(GL_FRONT), glDrawBuffer(GL_NONE), V(GL_NONE))                  \
    ROW(INDEX_WRITEMASK, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(ONES), glIndexMask(5), V(5))                               \
    ROW(COLOR_WRITEMASK, PLAIN, 4, GL_COLOR_BUFFER_BIT, V(1, 1, 1, 1), glColorMask(0, 2, 0, 1), V(0, 1, 0, 1))       \
    ROW(DEPTH_WRITEMASK, PLAIN, 1, GL_DEPTH_BUFFER_BIT, V(1), glDepthMask(GL_FALSE), V(0))                           \
    ROW(STENCIL_WRITEMASK, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(ONES), glStencilMask(5), V(5))                         \
    ROW(STENCIL_BACK_WRITEMASK, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(ONES), glStencilMaskSeparate(GL_BACK, 5), V(5))   \
    ROW(COLOR_CLEAR_VALUE, COLOR, 4, GL_COLOR_BUFFER_BIT, V(0), glClearColor(2, -1, .5, 1), V(1, 0, .5, 1))          \
    ROW(INDEX_CLEAR_VALUE, PLAIN, 1, GL_COLOR_BUFFER_BIT, V(0), glClearIndex(2.25), V(2.25))                         \
    ROW(DEPTH_CLEAR_VALUE, COLOR, 1, GL_DEPTH_BUFFER_BIT, V(1), glClearDepth(-4), V(0))                              \
    ROW(STENCIL_CLEAR_VALUE, PLAIN, 1, GL_STENCIL_BUFFER_BIT, V(0), glClearStencil(7), V(7))                         \
    ROW(ACCUM_CLEAR_VALUE, COLOR, 4, GL_ACCUM_BUFFER_BIT, V(0), glClearAccum(2, -2, .5, 1), V(1, -1, .5, 1))         \
    ROW(MAP_COLOR, PLAIN, 1, GL_PIXEL_MODE_BIT, V(0), glPixelTransferi(GL_MAP_COLOR, 1), V(1))                       \
    ROW(MAP_STENCIL, PLAIN, 1, GL_PIXEL_MODE_BIT, V(0), glPixelTransferi(GL_MAP_STENCIL, 1), V(1))                   \
    ROW(INDEX_SHIFT, PLAIN, 1, GL_PIXEL_MODE_BIT, V(0), glPixelTransferi(GL_INDEX_SHIFT, -2), V(-2))                 \
    ROW(INDEX_OFFSET, PLAIN, 1, GL_PIXEL_MODE_BIT, V(0), glPixelTransferi(GL_INDEX_OFFSET, 2), V(2))                 \
    ROW(RED_SCALE, PLAIN, 1, GL_PIXEL_MODE_BIT, V(1), glPixelTransferf(GL_RED_SCALE, 2), V(2))                       \
    ROW(DEPTH_BIAS, PLAIN, 1, GL_PIXEL_MODE_BIT, V(0), glPixelTransferf(GL_DEPTH_BIAS, 2), V(2))                     \
    ROW(ZOOM_X, PLAIN, 1, GL_PIXEL_MODE_BIT, V(1), glPixelZoom(2, 3), V(2))                                          \
    ROW(ZOOM_Y, PLAIN, 1, GL_PIXEL_MODE_BIT, V(1), glPixelZoom(2, 3), V(3))                                          \
    ROW(PIXEL_MAP_R_TO_R_SIZE, PLAIN, 1, 0, V(1), glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, FLOATS(0, 1)), V(2))          \
    ROW(READ_BUFFER, PLAIN, 1, GL_PIXEL_MODE_BIT, V(GL_FRONT), glReadBuffer(GL_LEFT), V(GL_LEFT))                    \
    ROW(MAP1_GRID_DOMAIN, PLAIN, 2, GL_EVAL_BIT, V(0, 1), glMapGrid1f(2, 3, 4), V(3, 4))                             \
    ROW(MAP1_GRID_SEGMENTS, PLAIN, 1, GL_EVAL_BIT, V(1), glMapGrid1d(2, 3, 4), V(2))                                 \
    ROW(MAP2_GRID_DOMAIN, PLAIN, 4, GL_EVAL_BIT, V(0, 1, 0, 1), glMapGrid2f(2, 3, 4, 5, 6, 7), V(3, 4, 6, 7))        \
    ROW(MAP2_GRID_SEGMENTS, PLAIN, 2, GL_EVAL_BIT, V(1, 1), glMapGrid2d(2, 3, 4, 5, 6, 7), V(2, 5))                  \
    ROW(LIST_BASE, PLAIN, 1, GL_LIST_BIT, V(0), glListBase(7), V(7))                                                 \
    HINT(ROW, PERSPECTIVE_CORRECTION_HINT) HINT(ROW, POINT_SMOOTH_HINT) HINT(ROW, LINE_SMOOTH_HINT)                  \
    HINT(ROW, POLYGON_SMOOTH_HINT) HINT(ROW, FOG_HINT) HINT(ROW, GENERATE_MIPMAP_HINT)                               \
    HINT(ROW, TEXTURE_COMPRESSION_HINT) HINT(ROW, FRAGMENT_SHADER_DERIVATIVE_HINT)                                   \
    ROW(DITHER, PLAIN, 1, GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT, V(1), glDisable(GL_DITHER), V(0))                     \
    ROW(MULTISAMPLE, PLAIN, 1, GL_ENABLE_BIT | GL_MULTISAMPLE_BIT, V(1), glDisable(GL_MULTISAMPLE), V(0))            \
    CAP(ROW, NORMALIZE, GL_TRANSFORM_BIT) CAP(ROW, RESCALE_NORMAL, GL_TRANSFORM_BIT)                                 \
    CAP(ROW, CLIP_PLANE0, GL_TRANSFORM_BIT) CAP(ROW, CLIP_PLANE5, GL_TRANSFORM_BIT)                                  \
    CAP(ROW, DEPTH_CLAMP, GL_TRANSFORM_BIT) CAP(ROW, FOG, GL_FOG_BIT) CAP(ROW, COLOR_SUM, GL_FOG_BIT)                \
    CAP(ROW, LIGHTING, GL_LIGHTING_BIT) CAP(ROW, COLOR_MATERIAL, GL_LIGHTING_BIT) CAP(ROW, LIGHT0, GL_LIGHTING_BIT)  \
    CAP(ROW, LIGHT7, GL_LIGHTING_BIT) CAP(ROW, POINT_SMOOTH, GL_POINT_BIT) CAP(ROW, POINT_SPRITE, GL_POINT_BIT)      \
    CAP(ROW, LINE_SMOOTH, GL_LINE_BIT) CAP(ROW, LINE_STIPPLE, GL_LINE_BIT) CAP(ROW, CULL_FACE, GL_POLYGON_BIT)       \
    CAP(ROW, POLYGON_SMOOTH, GL_POLYGON_BIT) CAP(ROW, POLYGON_STIPPLE, GL_POLYGON_BIT)                               \
    CAP(ROW, POLYGON_OFFSET_POINT, GL_POLYGON_BIT) CAP(ROW, POLYGON_OFFSET_LINE, GL_POLYGON_BIT)                     \
    CAP(ROW, POLYGON_OFFSET_FILL, GL_POLYGON_BIT) CAP(ROW, SAMPLE_ALPHA_TO_COVERAGE, GL_MULTISAMPLE_BIT)             \
    CAP(ROW, SAMPLE_ALPHA_TO_ONE, GL_MULTISAMPLE_BIT) CAP(ROW, SAMPLE_COVERAGE, GL_MULTISAMPLE_BIT)                  \
    CAP(ROW, TEXTURE_1D, GL_TEXTURE_BIT) CAP(ROW, TEXTURE_2D, GL_TEXTURE_BIT) CAP(ROW, TEXTURE_3D, GL_TEXTURE_BIT)   \
    CAP(ROW, TEXTURE_CUBE_MAP, GL_TEXTURE_BIT) CAP(ROW, TEXTURE_RECTANGLE_ARB, GL_TEXTURE_BIT)                       \
    CAP(ROW, TEXTURE_GEN_S, GL_TEXTURE_BIT) CAP(ROW, TEXTURE_GEN_Q, GL_TEXTURE_BIT)                                  \
    CAP(ROW, SCISSOR_TEST, GL_SCISSOR_BIT) CAP(ROW, ALPHA_TEST, GL_COLOR_BUFFER_BIT)                                 \
    CAP(ROW, STENCIL_TEST, GL_STENCIL_BUFFER_BIT) CAP(ROW, STENCIL_TEST_TWO_SIDE_EXT, GL_STENCIL_BUFFER_BIT)         \
    CAP(ROW, DEPTH_TEST, GL_DEPTH_BUFFER_BIT) CAP(ROW, BLEND, GL_COLOR_BUFFER_BIT)                                   \
    CAP(ROW, INDEX_LOGIC_OP, GL_COLOR_BUFFER_BIT) CAP(ROW, COLOR_LOGIC_OP, GL_COLOR_BUFFER_BIT)                      \
    CAP(ROW, COLOR_TABLE, GL_PIXEL_MODE_BIT) CAP(ROW, POST_CONVOLUTION_COLOR_TABLE, GL_PIXEL_MODE_BIT)               \
    CAP(ROW, POST_COLOR_MATRIX_COLOR_TABLE, GL_PIXEL_MODE_BIT) CAP(ROW, CONVOLUTION_1D, GL_PIXEL_MODE_BIT)           \
    CAP(ROW, CONVOLUTION_2D, GL_PIXEL_MODE_BIT) CAP(ROW, SEPARABLE_2D, GL_PIXEL_MODE_BIT)                            \
    CAP(ROW, HISTOGRAM, GL_PIXEL_MODE_BIT) CAP(ROW, MINMAX, GL_PIXEL_MODE_BIT) CAP(ROW, MAP1_VERTEX_3, GL_EVAL_BIT)  \
    CAP(ROW, MAP2_COLOR_4, GL_EVAL_BIT) CAP(ROW, AUTO_NORMAL, GL_EVAL_BIT) CAP(ROW, VERTEX_PROGRAM_TWO_SIDE, 0)      \
    CAP(ROW, VERTEX_PROGRAM_POINT_SIZE, 0) CAP(ROW, VERTEX_PROGRAM_ARB, 0) CAP(ROW, FRAGMENT_PROGRAM_ARB, 0)
#define HINT(ROW, name) ROW(name, PLAIN, 1, GL_HINT_BIT, V(GL_DONT_CARE), glHint(GL_##name, GL_NICEST), V(GL_NICEST))
#define CAP(ROW, name, group) ROW(name, PLAIN, 1, GL_ENABLE_BIT | group, V(0), glEnable(GL_##name), V(1))

#define DEFINE_CHANGE(name, kind, count, groups, initial, call, changed) \
    static void change_##name(void) { call; }
ROWS(DEFINE_CHANGE)

static const struct row {
    const char *text;
    GLenum name;
    enum kind kind;
    int count;
    GLbitfield groups;
    double initial[16];
    void (*change)(void);
    double changed[16];
} rows[] = {
#define DEFINE_ROW(name, kind, count, groups, initial, call, changed) \
    {#name, GL_##name, kind, count, groups, initial, change_##name, changed},
    ROWS(DEFINE_ROW)
};

/* Through all four types, none of which may write more values than the row has. */
static void expect(const struct row *row, const double *expected, const char *when) {
    GLboolean booleans[17];
    GLint integers[17];
    GLfloat floats[17];
    GLdouble doubles[17];
    booleans[row->count] = integers[row->count] = floats[row->count] = doubles[row->count] = 77;
    glGetBooleanv(row->name, booleans);
    glGetIntegerv(row->name, integers);
    glGetFloatv(row->name, floats);
    glGetDoublev(row->name, doubles);
    bool held = glGetError() == GL_NO_ERROR && booleans[row->count] == 77 && integers[row->count] == 77 &&
                floats[row->count] == 77 && doubles[row->count] == 77;
    for (int i = 0; i < row->count; i++) {
        held &= booleans[i] == (expected[i] != 0) && floats[i] == (float)expected[i];
        held &= fabs(doubles[i] - expected[i]) < 1e-7;
        held &= row->kind == COLOR ? fabs(integers[i] - doubles[i] * INT32_MAX) <= 1
                                   : (GLuint)integers[i] == (GLuint)llround(expected[i]);
    }
    CHECK_THAT(held, "%s is wrong %s: it starts with %g (%d)", row->text, when, doubles[0], integers[0]);
}

static void for_each_row(void (*test)(const struct row *)) {
    for (size_t i = 0; i < COUNT(rows); i++) {
        OSMesaContext context = open_context(SIZE, SIZE, NULL);
        test(&rows[i]);
        OSMesaDestroyContext(context);
    }
}

static void set_and_get(const struct row *row) {
    expect(row, row->initial, "at first");
    row->change();
    expect(row, row->changed, "after it was set");
}

CASE(every_row_is_set_and_read_in_every_type) { for_each_row(set_and_get); }

static void push_and_pop(const struct row *row) {
    for (GLbitfield group = 1; group; group <<= 1) {
        if (row->groups & group) {
            glPushAttrib(group);
            row->change();
            glPopAttrib();
            expect(row, row->initial, "after its group was popped");
        }
    }
    glPushAttrib(~row->groups);
    row->change();
    glPopAttrib();
    expect(row, row->changed, "after the other groups were popped");
}

CASE(every_row_belongs_to_its_groups_and_to_no_other) { for_each_row(push_and_pop); }

static void compile_and_call(const struct row *row) {
    glNewList(1, GL_COMPILE);
    row->change();
    glEndList();
    expect(row, row->initial, "after compiling");
    glCallList(1);
    expect(row, row->changed, "after the list ran");
}

CASE(every_row_is_set_when_its_list_runs) { for_each_row(compile_and_call); }

static void compile_and_execute(const struct row *row) {
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    row->change();
    expect(row, row->changed, "while compiling and executing");
    glEndList();
}

CASE(every_row_is_set_at_once_by_compile_and_execute) { for_each_row(compile_and_execute); }

static void set_inside_primitive(const struct row *row) {
    if (row->groups == GL_CURRENT_BIT)
        return;
    glBegin(GL_POINTS);
    row->change();
    glEnd();
    CHECK_THAT(glGetError() == GL_INVALID_OPERATION, "%s was set between Begin and End", row->text);
    expect(row, row->initial, "after a refused call");
}

CASE(no_setting_changes_between_begin_and_end) { for_each_row(set_inside_primitive); }

CASE(every_limit_reaches_the_specifications_minimum) {
#define LIMIT(name, minimum) {#name, name, minimum}
    static const struct {
        const char *text;
        GLenum name;
        GLint minimum;
    } limits[] = {
        LIMIT(GL_MAX_LIGHTS, 8), LIMIT(GL_MAX_CLIP_PLANES, 6), LIMIT(GL_MAX_COLOR_MATRIX_STACK_DEPTH, 2),
        LIMIT(GL_MAX_MODELVIEW_STACK_DEPTH, 32), LIMIT(GL_MAX_PROJECTION_STACK_DEPTH, 2),
        LIMIT(GL_MAX_TEXTURE_STACK_DEPTH, 2), LIMIT(GL_SUBPIXEL_BITS, 4), LIMIT(GL_MAX_3D_TEXTURE_SIZE, 16),
        LIMIT(GL_MAX_TEXTURE_SIZE, 64), LIMIT(GL_MAX_TEXTURE_LOD_BIAS, 2), LIMIT(GL_MAX_CUBE_MAP_TEXTURE_SIZE, 16),
        LIMIT(GL_MAX_PIXEL_MAP_TABLE, 32), LIMIT(GL_MAX_NAME_STACK_DEPTH, 64), LIMIT(GL_MAX_LIST_NESTING, 64),
        LIMIT(GL_MAX_EVAL_ORDER, 8), LIMIT(GL_MAX_VIEWPORT_DIMS, 2048), LIMIT(GL_MAX_ATTRIB_STACK_DEPTH, 16),
        LIMIT(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, 16), LIMIT(GL_AUX_BUFFERS, 0), LIMIT(GL_RGBA_MODE, 1),
        LIMIT(GL_INDEX_MODE, 0), LIMIT(GL_DOUBLEBUFFER, 0), LIMIT(GL_STEREO, 0), LIMIT(GL_ALIASED_POINT_SIZE_RANGE, 1),
        LIMIT(GL_SMOOTH_POINT_SIZE_RANGE, 1), LIMIT(GL_SMOOTH_POINT_SIZE_GRANULARITY, 0),
        LIMIT(GL_ALIASED_LINE_WIDTH_RANGE, 1), LIMIT(GL_SMOOTH_LINE_WIDTH_RANGE, 1),
        LIMIT(GL_SMOOTH_LINE_WIDTH_GRANULARITY, 0), LIMIT(GL_MAX_ELEMENTS_INDICES, 1),
        LIMIT(GL_MAX_ELEMENTS_VERTICES, 1), LIMIT(GL_SAMPLE_BUFFERS, 0), LIMIT(GL_SAMPLES, 0),
        LIMIT(GL_NUM_COMPRESSED_TEXTURE_FORMATS, 0), LIMIT(GL_MAX_TEXTURE_UNITS, 2), LIMIT(GL_MAX_VERTEX_ATTRIBS, 16),
        LIMIT(GL_MAX_VERTEX_UNIFORM_COMPONENTS, 512), LIMIT(GL_MAX_VARYING_FLOATS, 32),
        LIMIT(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 2), LIMIT(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 0),
        LIMIT(GL_MAX_TEXTURE_IMAGE_UNITS, 2), LIMIT(GL_MAX_TEXTURE_COORDS, 2),
        LIMIT(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 64), LIMIT(GL_MAX_DRAW_BUFFERS, 1), LIMIT(GL_RED_BITS, 8),
        LIMIT(GL_INDEX_BITS, 0), LIMIT(GL_DEPTH_BITS, 24), LIMIT(GL_STENCIL_BITS, 8), LIMIT(GL_ACCUM_RED_BITS, 16),
        LIMIT(GL_MAX_PROGRAM_MATRICES_ARB, 8), LIMIT(GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB, 1),
    };
    for (size_t i = 0; i < COUNT(limits); i++) {
        GLint values[2] = {-1, -1};
        glGetIntegerv(limits[i].name, values);
        CHECK_THAT(values[0] >= limits[i].minimum, "%s is %d", limits[i].text, values[0]);
    }
}
