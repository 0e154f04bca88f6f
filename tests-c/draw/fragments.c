/* Lighting, fog and the per-fragment operations, against values worked out from the specification. */
#include "harness.h"
#include "random.h"

static void fill(float z) {
    glBegin(GL_QUADS);
    glVertex3f(-1, -1, z), glVertex3f(1, -1, z), glVertex3f(1, 1, z), glVertex3f(-1, 1, z);
    glEnd();
}

static int byte(double value) { return (int)lround(255 * fmin(fmax(value, 0), 1)); }

CASE(a_spot_light_follows_the_lighting_equation) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){0, 6, 8, 2});
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.1f);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 40);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (float[]){1, 0, 0, 0.5f});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (float[]){0, 1, 0, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 7.5f);
    glPointSize(2);
    glBegin(GL_POINTS);
    glVertex2f(0, 0), glVertex2f(0, -0.5f);
    glEnd();
    double reach = 0.8 * 0.8 / 1.5, highlight = pow(1.8 / hypot(0.6, 1.8), 7.5);
    CHECK_PIXEL(32, 32, byte(0.04 + reach * 0.8), byte(0.04 + reach * highlight), byte(0.04), 128);
    CHECK_PIXEL(32, 16, byte(0.04), byte(0.04), byte(0.04), 128);
}

CASE(back_faces_are_lit_with_the_reversed_normal) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, (float[]){0, 0, 0.5f, 1});
    glFrontFace(GL_CW);
    glNormal3f(0, 0, -1);
    fill(0);
    CHECK_RECT(0, 0, SIZE, SIZE, 0, 0, byte(0.6), 255);
}

CASE(each_fog_mode_mixes_by_its_factor) {
    struct { GLenum mode; double factor; } modes[] = {{GL_LINEAR, 0.75}, {GL_EXP, exp(-0.75)}, {GL_EXP2, exp(-0.5625)}};
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 1.5f), glFogf(GL_FOG_END, 2);
    glFogfv(GL_FOG_COLOR, (float[]){0, 1, 0, 0});
    glColor3f(1, 0, 0);
    for (size_t i = 0; i < COUNT(modes); i++) {
        glFogi(GL_FOG_MODE, modes[i].mode);
        fill(-0.5f);
        CHECK_PIXEL(5, 5, byte(modes[i].factor), byte(1 - modes[i].factor), 0, 255);
    }
}

static double blend_factor(GLenum factor, int channel, const double *source, const double *old, const double *constant) {
    switch (factor) {
    case GL_ZERO: return 0;
    case GL_ONE: return 1;
    case GL_SRC_COLOR: return source[channel];
    case GL_ONE_MINUS_SRC_ALPHA: return 1 - source[3];
    case GL_ONE_MINUS_DST_COLOR: return 1 - old[channel];
    case GL_DST_ALPHA: return old[3];
    case GL_CONSTANT_COLOR: return constant[channel];
    case GL_ONE_MINUS_CONSTANT_ALPHA: return 1 - constant[3];
    default: return channel == 3 ? 1 : fmin(source[3], 1 - old[3]);
    }
}

CASE(blending_is_exactly_rounded) {
#define FACTORS GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA, GL_ONE_MINUS_DST_COLOR, GL_DST_ALPHA, \
                GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_ALPHA
    glEnable(GL_BLEND);
    for (int round = 0; round < 300; round++) {
        double source[4], old[4], constant[4];
        GLenum from_source[2], from_old[2], equation[2];
        int expected[4];
        for (int i = 0; i < 4; i++)
            source[i] = random_below(256) / 255., old[i] = random_below(256) / 255., constant[i] = random_below(256) / 255.;
        for (int i = 0; i < 2; i++) {
            from_source[i] = RANDOM_OF(FACTORS, GL_SRC_ALPHA_SATURATE);
            from_old[i] = RANDOM_OF(FACTORS);
            equation[i] = RANDOM_OF(GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX);
        }
        for (int i = 0; i < 4; i++) {
            double a = source[i] * blend_factor(from_source[i / 3], i, source, old, constant);
            double b = old[i] * blend_factor(from_old[i / 3], i, source, old, constant);
            GLenum how = equation[i / 3];
            expected[i] = byte(how == GL_MIN                ? fmin(source[i], old[i])
                               : how == GL_MAX              ? fmax(source[i], old[i])
                               : how == GL_FUNC_ADD         ? a + b
                               : how == GL_FUNC_SUBTRACT    ? a - b
                                                            : b - a);
        }
        glClearColor(old[0], old[1], old[2], old[3]);
        glClear(GL_COLOR_BUFFER_BIT);
        glBlendColor(constant[0], constant[1], constant[2], constant[3]);
        glBlendFuncSeparate(from_source[0], from_old[0], from_source[1], from_old[1]);
        glBlendEquationSeparate(equation[0], equation[1]);
        glColor4dv(source);
        fill(0);
        CHECK_PIXEL(9, 9, expected[0], expected[1], expected[2], expected[3]);
    }
}

CASE(each_logic_op_follows_its_truth_table) {
    glEnable(GL_COLOR_LOGIC_OP);
    glClearColor(0x55 / 255.f, 0, 0, 0);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    glColor4ub(0x33, 0, 0, 0);
    /* With these two inputs, an op's result spells the low bits of its enum. */
    for (int op = 0; op < 16; op++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glLogicOp(GL_CLEAR + op);
        fill(0);
        CHECK_PIXEL(1, 1, op * 0x11, 0, 0, 0);
    }
}

CASE(a_fragment_that_fails_the_alpha_test_writes_nothing) {
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_ALPHA_TEST), glEnable(GL_DEPTH_TEST), glEnable(GL_STENCIL_TEST);
    glAlphaFunc(GL_GEQUAL, 0.5f);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    glColor4f(1, 1, 1, 0.49f);
    fill(0);
    CHECK_DEPTH(3, 3, 1);
    CHECK_STENCIL(3, 3, 0);
    glColor4f(1, 1, 1, 0.5f);
    fill(0);
    fill(0.5f);
    CHECK_DEPTH(3, 3, 0.5);
    CHECK_STENCIL(3, 3, 2);
}

CASE(each_face_has_its_own_stencil_ops_and_masks) {
    glEnable(GL_STENCIL_TEST);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INVERT);
    glStencilMaskSeparate(GL_BACK, 0x0f);
    fill(0);
    CHECK_STENCIL(3, 3, 255);
    glFrontFace(GL_CW);
    fill(0);
    CHECK_STENCIL(3, 3, 0xf0);
}

CASE(a_fragment_can_equal_a_cleared_depth) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_EQUAL);
    for (int step = 0; step <= 16; step++) {
        glClearDepth(step / 16.);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        fill(step / 8.f - 1);
        CHECK_INT(count_pixels(255, 255, 255, 255), SIZE * SIZE);
    }
}

CASE(one_unit_of_polygon_offset_is_resolvable) {
    glEnable(GL_DEPTH_TEST);
    glPolygonOffset(0, -1);
    for (float z = -0.99f; z < 1; z += 0.11f) {
        glClear(GL_DEPTH_BUFFER_BIT);
        glDisable(GL_POLYGON_OFFSET_FILL), glColor3f(1, 0, 0), fill(z);
        glEnable(GL_POLYGON_OFFSET_FILL), glColor3f(0, 1, 0), fill(z);
        CHECK_RECT(0, 0, SIZE, SIZE, 0, 255, 0, 255);
    }
}

BARE_CASE(cleared_tiles_stay_true_through_every_way_of_reading_and_writing) {
    open_context(150, 70, NULL);
    use_pixel_coordinates();
    for (int round = 0; round < 2; round++) {
        glClearColor(0, 0, 1, 1), glClearDepth(0.25), glClearStencil(5);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        CHECK_RECT(0, 0, 150, 70, 0, 0, 255, 255);
        CHECK_DEPTH(149, 69, 0.25);
        CHECK_STENCIL(149, 69, 5);
        /* This goes straight to memory, behind the back of the tiles that the next clear would skip. */
        glWindowPos2i(70, 10), glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){9, 9, 9});
        CHECK_PIXEL(70, 10, 9, 9, 9, 255);
    }
    glClearDepth(0.75), glClearStencil(6), glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT), glFinish();
    glEnable(GL_DEPTH_TEST), glEnable(GL_STENCIL_TEST), glStencilFunc(GL_EQUAL, 6, 255);
    glRecti(0, 0, 10, 10);
    CHECK_INT(count_pixels(255, 255, 255, 255), 100);
    CHECK_DEPTH(5, 5, 0.5);
    CHECK_DEPTH(20, 5, 0.75);
    CHECK_DEPTH(100, 69, 0.75);
}

/* Enough of them for the kernel to be compiled, and to run in phases. */
CASE(alpha_tested_layers_are_depth_tested_in_order) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 255, 255, 255});
    glEnable(GL_TEXTURE_2D), glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, 0.5f), glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    use_pixel_coordinates();
    glBegin(GL_POINTS);
    for (int i = 0; i < SIZE * SIZE; i++) {
        float x = i % SIZE + 0.5f, y = i / SIZE + 0.5f;
        glTexCoord1f(x), glColor4f(0, 0, 1, 0), glVertex3f(x, y, -0.9f);
        glColor4f(0, 1, 0, 1), glVertex3f(x, y, -0.5f);
        glColor4f(1, 0, 0, 1), glVertex3f(x, y, 0);
    }
    glEnd();
    CHECK_RECT(0, 0, SIZE, SIZE, 0, 255, 0, 255);
}

/* GLQuake's trick: frames take turns in the two halves of the depth range, one of them reversed. */
CASE(a_reversed_depth_range_does_without_clears) {
    glEnable(GL_DEPTH_TEST), glClear(GL_DEPTH_BUFFER_BIT);
    for (int frame = 0; frame < 4; frame++) {
        glDepthRange(frame % 2, frame % 2 ? .5 : .49999), glDepthFunc(frame % 2 ? GL_GEQUAL : GL_LEQUAL);
        glLoadIdentity(), glTranslatef(0, 0, .1f * frame), glColor3ub(frame, 255, 0), glRectf(-1, -1, 1, 1);
        glTranslatef(0, 0, .05f), glColor3ub(255, 0, 0), glRectf(-1, -1, 1, 1);
        CHECK_RECT(0, 0, SIZE, SIZE, frame, 255, 0, 255);
    }
}
