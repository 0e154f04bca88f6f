/* Scenes whose cost is in their fragments. Most draw the same leaning walls, each in another state. */
#include "scenes.h"

enum { TEXTURES = 8 };

static void make_textures(GLenum format, int side, GLenum filter, GLenum wrap) {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, PATTERN_SIDE);
    for (int i = 0; i < TEXTURES; i++) {
        glBindTexture(GL_TEXTURE_2D, 1 + i);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, filter != GL_LINEAR && filter != GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
        glTexImage2D(GL_TEXTURE_2D, 0, format, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, pattern() + 100 * i);
    }
    glEnable(GL_TEXTURE_2D);
}

static float repeats = 3;

static void draw_walls(int frame) {
    for (int i = 0; i < 16 * scale; i++) {
        glLoadIdentity(), glTranslatef(0, 0, -6 - 14 * random_fraction());
        glRotatef(360 * random_fraction() + frame, 0, 0, 1), glRotatef(25 + 40 * random_fraction(), 1, 0, 0);
        glBindTexture(GL_TEXTURE_2D, 1 + i % TEXTURES);
        textured_rectangle(-7 * random_fraction(), -4, 7, 6, repeats);
    }
}

static void walls_of(GLenum format, GLenum filter) { use_perspective(), make_textures(format, 256, filter, GL_REPEAT); }
static void nearest(void) { walls_of(GL_RGB, GL_NEAREST); }
static void bilinear(void) { walls_of(GL_RGBA, GL_LINEAR_MIPMAP_NEAREST); }
static void trilinear(void) { walls_of(GL_RGBA, GL_LINEAR_MIPMAP_LINEAR); }
static void four_bits(void) { walls_of(GL_RGBA4, GL_LINEAR_MIPMAP_NEAREST); }
static void sixteen_bits(void) { walls_of(GL_RGBA16, GL_LINEAR_MIPMAP_NEAREST); }
static void floats(void) { walls_of(GL_RGBA32F, GL_LINEAR_MIPMAP_NEAREST); }
static void srgb(void) { walls_of(GL_SRGB8, GL_LINEAR_MIPMAP_NEAREST); }
static void compressed(void) { walls_of(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_LINEAR_MIPMAP_NEAREST); }
static void alpha_test(void) { bilinear(), glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, .5f); }
static void clamp(void) { use_perspective(), make_textures(GL_RGB, 256, GL_LINEAR, GL_CLAMP), repeats = 1.1f; }

static void light_map(void) {
    trilinear();
    glActiveTexture(GL_TEXTURE1), glBindTexture(GL_TEXTURE_2D, 3), glEnable(GL_TEXTURE_2D), glActiveTexture(GL_TEXTURE0);
    glEnable(GL_FOG), glFogf(GL_FOG_DENSITY, .03f);
}

static void combiners(void) {
    bilinear(), glColor3f(.7f, .8f, 1);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE), glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGB);
    glActiveTexture(GL_TEXTURE1), glBindTexture(GL_TEXTURE_2D, 3), glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE), glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_INTERPOLATE);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (float[]){0, 0, 0, .6f});
    glActiveTexture(GL_TEXTURE0);
}

static void volume(void) {
    use_perspective(), glEnable(GL_TEXTURE_3D), repeats = 1;
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 256);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 64, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, pattern());
}

static void shader(void) {
    const char *source = "uniform sampler2D image; uniform vec3 lights[4]; uniform int count;"
                         "void main() {"
                         "  vec3 normal = normalize(texture2D(image, gl_TexCoord[0].st).xyz - 0.4); float sum = 0.1;"
                         "  for (int i = 0; i < count; i++) {"
                         "    float facing = max(dot(normal, normalize(lights[i] - gl_TexCoord[1].xyz)), 0.0);"
                         "    sum += 0.3 * facing + pow(facing, 12.5);"
                         "  }"
                         "  gl_FragColor = vec4(sum * abs(normal), 1.0);"
                         "}";
    GLuint fragment = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(fragment, 1, &source, NULL), glCompileShader(fragment);
    glAttachShader(program, fragment), glLinkProgram(program), glUseProgram(program);
    glUniform3fv(glGetUniformLocation(program, "lights"), 4, (float[]){2, 0, 1, 0, 2, 1, -1, 1, 2, 1, -2, 1});
    glUniform1i(glGetUniformLocation(program, "count"), 4);
    bilinear();
}

static void flat(void) { use_window_coordinates(), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); }
static void sprites(void) { flat(), make_textures(GL_RGBA, 64, GL_LINEAR, GL_REPEAT), glEnable(GL_BLEND); }

static void draw_sprites(int frame) {
    for (int i = 0; i < 1000; i++) {
        float x = random_fraction() * WIDTH - 32, y = random_fraction() * HEIGHT - 32, side = 48 + i % 2 * 16;
        glBindTexture(GL_TEXTURE_2D, 1 + i % TEXTURES);
        textured_rectangle(x + frame % 8, y, side, side, 1);
    }
}

static void draw_shadows(int frame) {
    glEnable(GL_STENCIL_TEST), glEnable(GL_DEPTH_TEST), glDepthMask(GL_FALSE), glColorMask(0, 0, 0, 0);
    glStencilFunc(GL_ALWAYS, 0, 255);
    for (int i = 0; i < 80; i++) {
        float x = random_fraction() * WIDTH - 200 + frame % 8, y = random_fraction() * HEIGHT - 200;
        glStencilOp(GL_KEEP, GL_KEEP, i % 2 ? GL_INCR_WRAP : GL_DECR_WRAP);
        glRectf(x, y, x + 400, y + 400);
    }
    glColorMask(1, 1, 1, 1), glDepthMask(GL_TRUE), glEnable(GL_BLEND), glColor4f(.8f, .8f, 1, .7f);
    glStencilFunc(GL_NOTEQUAL, 0, 255), glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glRectf(0, 0, WIDTH, HEIGHT);
}

const struct scene FILL_SCENES[] = {
    {"nearest", nearest, draw_walls, false},
    {"trilinear", trilinear, draw_walls, false},
    {"light-map", light_map, draw_walls, false},
    {"alpha-test", alpha_test, draw_walls, false},
    {"clamp", clamp, draw_walls, false},
    {"combiners", combiners, draw_walls, false},
    {"rgba4-texture", four_bits, draw_walls, false},
    {"rgba16-texture", sixteen_bits, draw_walls, false},
    {"float-texture", floats, draw_walls, false},
    {"srgb-texture", srgb, draw_walls, false},
    {"dxt1-texture", compressed, draw_walls, false},
    {"3d-texture", volume, draw_walls, false},
    {"multisampled-walls", bilinear, draw_walls, true},
    {"shader", shader, draw_walls, false},
    {"sprites", sprites, draw_sprites, false},
    {"stencil-shadows", flat, draw_shadows, false},
    {0},
};
