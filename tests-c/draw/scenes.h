/* Seeded scenes that go through most of the pipeline's states. */
#ifndef SCENES_H
#define SCENES_H

#include "glsl/shaders.h"
#include "harness.h"
#include "random.h"

enum { WIDTH = 203, HEIGHT = 150, SCENES = 60 };

static GLuint program;

static void maybe(GLenum capability, unsigned one_in) { (random_below(one_in) ? glDisable : glEnable)(capability); }

static void random_floats(float *values, int count, float low, float high) {
    for (int i = 0; i < count; i++) values[i] = random_between(low, high);
}

static void random_texture(void) {
    static GLubyte texels[34 * 34 * 34 * 4];
    for (size_t i = 0; i < sizeof texels; i++) texels[i] = random_below(256);
    GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};
    for (size_t i = 0; i < COUNT(targets); i++) glDisable(targets[i]);
    if (!random_below(4)) return;

    GLenum target = targets[random_below(COUNT(targets))];
    GLenum format = RANDOM_OF(GL_RGBA8, GL_RGBA8, GL_RGB8, GL_LUMINANCE8, GL_RGBA16, GL_SRGB8_ALPHA8, GL_RGBA32F_ARB);
    int border = !random_below(5), side = (random_below(2) ? 32 : 21) + 2 * border;
    glEnable(target);
    glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
    if (target == GL_TEXTURE_1D) glTexImage1D(target, 0, format, side, border, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    if (target == GL_TEXTURE_2D) glTexImage2D(target, 0, format, side, side, border, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    if (target == GL_TEXTURE_3D)
        glTexImage3D(target, 0, format, side, side, side, border, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    for (int face = 0; target == GL_TEXTURE_CUBE_MAP && face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, side, side, border, GL_RGBA, GL_UNSIGNED_BYTE,
                     texels + 5000 * face);

    GLenum axes[] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    for (size_t i = 0; i < COUNT(axes); i++)
        glTexParameteri(target, axes[i],
                        RANDOM_OF(GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT));
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, RANDOM_OF(GL_NEAREST, GL_LINEAR));
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER,
                    RANDOM_OF(GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_NEAREST,
                              GL_LINEAR_MIPMAP_LINEAR));
    glTexParameterf(target, GL_TEXTURE_MAX_ANISOTROPY_EXT, random_below(4) ? 1 : 8);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, RANDOM_OF(GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD, GL_COMBINE));
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, RANDOM_OF(GL_SPHERE_MAP, GL_EYE_LINEAR, GL_REFLECTION_MAP));
    maybe(GL_TEXTURE_GEN_S, 4);
}

static void random_state_change(void) {
    for (int unit = 0; unit < 2; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        random_texture();
    }
    GLenum often[] = {GL_DEPTH_TEST, GL_BLEND, GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_COLOR_MATERIAL, GL_NORMALIZE};
    GLenum seldom[] = {GL_FOG,         GL_ALPHA_TEST,   GL_STENCIL_TEST,    GL_CULL_FACE,      GL_CLIP_PLANE0,
                       GL_LINE_SMOOTH, GL_POINT_SMOOTH, GL_POLYGON_SMOOTH,  GL_LINE_STIPPLE,   GL_SCISSOR_TEST,
                       GL_POINT_SPRITE, GL_DEPTH_CLAMP, GL_POLYGON_OFFSET_FILL, GL_COLOR_LOGIC_OP};
    for (size_t i = 0; i < COUNT(often); i++) maybe(often[i], 2);
    for (size_t i = 0; i < COUNT(seldom); i++) maybe(seldom[i], 6);
    GLenum source = RANDOM_OF(GL_SRC_ALPHA, GL_ONE, GL_DST_COLOR);
    glUseProgram(random_below(5) ? 0 : program);
    glBlendFunc(source, RANDOM_OF(GL_ONE_MINUS_SRC_ALPHA, GL_SRC_COLOR));
    glPolygonMode(GL_BACK, RANDOM_OF(GL_FILL, GL_FILL, GL_FILL, GL_LINE, GL_POINT));
    glShadeModel(RANDOM_OF(GL_SMOOTH, GL_SMOOTH, GL_FLAT));
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, random_below(2));
    glFogi(GL_FOG_MODE, RANDOM_OF(GL_EXP, GL_EXP2, GL_LINEAR));
    glLineWidth(random_between(0.5f, 4));
    glPointSize(random_between(0.5f, 9));
}

static void random_geometry(void) {
    enum { MOST = 4000 };
    static float positions[MOST][3], others[MOST][4];
    int count = random_below(3) ? 24 : MOST;
    float spread = count == MOST ? 0.1f : 4;
    for (int i = 0; i < count; i++) {
        random_floats(positions[i], 3, -spread, spread);
        random_floats(others[i], 4, -0.2f, 1.2f);
        positions[i][0] += (float)(i / 12 % 20) * 0.2f - 2;
        positions[i][1] += (float)(i / 240) * 0.2f - 2;
        positions[i][2] -= 3;
    }
    glVertexPointer(3, GL_FLOAT, 0, positions);
    glColorPointer(4, GL_FLOAT, 0, others);
    glNormalPointer(GL_FLOAT, sizeof *others, others);
    glTexCoordPointer(3, GL_FLOAT, sizeof *others, &others[0][1]);
    glDrawArrays(RANDOM_OF(GL_TRIANGLES, GL_TRIANGLES, GL_QUADS, GL_TRIANGLE_STRIP, GL_LINE_STRIP, GL_POINTS), 0, count);
}

static void attach_buffer(GLenum attachment, GLenum format, int samples) {
    GLuint buffer;
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
}

static void set_up(void) {
    open_context(WIDTH, HEIGHT, NULL);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 6);
    GLenum arrays[] = {GL_VERTEX_ARRAY, GL_COLOR_ARRAY, GL_NORMAL_ARRAY, GL_TEXTURE_COORD_ARRAY};
    for (size_t i = 0; i < COUNT(arrays); i++) glEnableClientState(arrays[i]);
    glLightfv(GL_LIGHT1, GL_POSITION, (float[]){1, 1, 0, 1});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (float[]){0.3f, 0.6f, 1, 1});
    glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 50);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (float[]){1, 1, 1, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 12);
    glClipPlane(GL_CLIP_PLANE0, (double[]){1, 0.3, 0, 0.5});
    glAlphaFunc(GL_GREATER, 0.3f);
    glStencilFunc(GL_GEQUAL, 3, 0xff);
    glStencilOp(GL_DECR, GL_INVERT, GL_INCR);
    glLineStipple(2, 0x3a5f);
    glScissor(13, 21, 150, 90);
    glPolygonOffset(1, 2);
    glLogicOp(GL_XOR);
    glFogf(GL_FOG_DENSITY, 0.2f);
    glFogf(GL_FOG_END, 6);
    program = use_shaders("varying vec3 p; void main() { gl_Position = ftransform(); p = gl_Vertex.xyz + sin(gl_Normal);"
                          "gl_FrontColor = gl_BackColor = gl_Color; }",
                          "varying vec3 p; uniform sampler2D image; void main() { vec4 sum = gl_Color;"
                          "for (float x = p.x; x < 1.0; x += 0.7) sum += texture2D(image, p.yz * x) * 0.2;"
                          "if (fract(p.y * 3.0) < 0.1) discard;"
                          "gl_FragColor = sum * vec4(pow(abs(p.x), 0.7), atan(p.y, p.z), exp(p.z), noise1(p)); }");
}

/* A hash of the colour, depth and stencil of the framebuffer's next scene. */
static uint64_t draw_scene(GLuint framebuffer) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int draw = 0; draw < 3; draw++) {
        random_state_change();
        random_geometry();
    }
    glDisable(GL_SCISSOR_TEST);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    if (framebuffer) glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);

    static uint32_t words[2 * WIDTH * HEIGHT];
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, words);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, words + WIDTH * HEIGHT);
    uint64_t hash = 0;
    for (size_t i = 0; i < COUNT(words); i++) hash = (hash ^ words[i]) * 0x100000001b3 + (hash >> 40);
    return hash;
}

/* Draws them all in a new context. */
static void hash_scenes(uint64_t hashes[SCENES]) {
    random_state = 1;
    set_up();
    GLuint framebuffers[4] = {0};
    glGenFramebuffers(2, framebuffers);
    for (int i = 0; i < 2; i++) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[i]);
        attach_buffer(GL_COLOR_ATTACHMENT0, i ? GL_RGBA16 : GL_RGBA8, i ? 0 : 4);
        attach_buffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, i ? 0 : 4);
    }
    for (int scene = 0; scene < SCENES; scene++) hashes[scene] = draw_scene(framebuffers[scene % 4]);
}

#endif
