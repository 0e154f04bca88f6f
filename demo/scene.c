#include "scene.h"

#include <GL/gl.h>
#include <math.h>

enum { TEXTURE_SIDE = 256, KNOT_RINGS = 360, KNOT_SIDES = 28, GEMS = 9, FLOOR_REACH = 24 };

typedef struct {
    double x, y, z;
} vec;

static const GLfloat HAZE[] = {.05f, .07f, .14f, 1};
static const GLfloat KEY_LIGHT[] = {-5, 11, 6, 1};

static GLuint tiles, enamel, studio, knot, gem, ground;

static vec add(vec a, vec b) { return (vec){a.x + b.x, a.y + b.y, a.z + b.z}; }
static vec scale(vec a, double k) { return (vec){a.x * k, a.y * k, a.z * k}; }
static vec subtract(vec a, vec b) { return add(a, scale(b, -1)); }
static vec cross(vec a, vec b) { return (vec){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
static vec unit(vec a) { return scale(a, 1 / sqrt(a.x * a.x + a.y * a.y + a.z * a.z)); }
static vec mix(vec a, vec b, double share) { return add(scale(a, 1 - share), scale(b, share)); }
static double clamp(double value) { return fmin(1, fmax(0, value)); }

/* Textures. Each maps a point of the unit square to a colour, and repeats without a seam. */

static vec marble_tiles(double u, double v) {
    double s = 2 * M_PI * u, t = 2 * M_PI * v;
    double swirl = sin(2 * s + 3 * t + 1.4 * sin(3 * s - t) + .7 * sin(5 * t + 2 * s) + .3 * sin(11 * s + 7 * t));
    double vein = pow(1 - fabs(swirl), 5);
    if (fmin(fmod(u, .5), fmod(v, .5)) < .008) return (vec){.5, .38, .16};
    if ((u < .5) == (v < .5)) return mix((vec){.8, .78, .72}, (vec){.5, .5, .54}, .7 * vein);
    return mix((vec){.07, .1, .16}, (vec){.25, .33, .42}, .7 * vein);
}

static vec inlaid_enamel(double u, double v) {
    double band = fabs(fmod(u + v, 1) - .5), bead = hypot(fmod(3 * (u - v) + 3, 1) - .5, band * 6);
    vec gold = {1, .76, .3};
    if (band > .42 || bead < .25) return gold;
    return band > .34 ? (vec){.1, .03, .03} : mix((vec){.85, .16, .1}, (vec){.45, .04, .08}, band / .34);
}

/* A sphere map of two soft lamps, whose gleam is added to the knot. */
static vec studio_lamps(double u, double v) {
    double warm = clamp(1.4 - 9 * hypot(u - .34, 1.6 * (v - .78))), cool = clamp(1 - 7 * hypot(2 * (u - .88), v - .55));
    return add(scale((vec){.6, .55, .45}, warm), scale((vec){.15, .3, .55}, cool));
}

static GLuint make_texture(vec (*paint)(double, double)) {
    static GLfloat texels[TEXTURE_SIDE][TEXTURE_SIDE][3];
    for (int y = 0; y < TEXTURE_SIDE; y++)
        for (int x = 0; x < TEXTURE_SIDE; x++) {
            vec colour = paint((x + .5) / TEXTURE_SIDE, (y + .5) / TEXTURE_SIDE);
            texels[y][x][0] = colour.x, texels[y][x][1] = colour.y, texels[y][x][2] = colour.z;
        }
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, TEXTURE_SIDE, TEXTURE_SIDE, 0, GL_RGB, GL_FLOAT, texels);
    return texture;
}

/* Shapes. */

static vec knot_path(double angle) {
    double radius = 1.35 + .58 * cos(3 * angle);
    return (vec){radius * cos(2 * angle), radius * sin(2 * angle), .7 * sin(3 * angle)};
}

static void knot_vertex(int ring, int side) {
    double along = 2 * M_PI * ring / KNOT_RINGS, around = 2 * M_PI * side / KNOT_SIDES;
    vec centre = knot_path(along), tangent = unit(subtract(knot_path(along + 1e-4), centre));
    vec across = unit(cross(tangent, centre)), outward = cross(across, tangent);
    vec normal = add(scale(outward, cos(around)), scale(across, sin(around))), point = add(centre, scale(normal, .36));
    glTexCoord2d(18. * ring / KNOT_RINGS, 2. * side / KNOT_SIDES);
    glNormal3d(normal.x, normal.y, normal.z);
    glVertex3d(point.x, point.y, point.z);
}

static void knot_shape(void) {
    for (int ring = 0; ring < KNOT_RINGS; ring++) {
        glBegin(GL_QUAD_STRIP);
        for (int side = 0; side <= KNOT_SIDES; side++) knot_vertex(ring + 1, side), knot_vertex(ring, side);
        glEnd();
    }
}

static void facet(vec a, vec b, vec c) {
    vec normal = unit(cross(subtract(b, a), subtract(c, a)));
    glNormal3d(normal.x, normal.y, normal.z);
    glVertex3d(a.x, a.y, a.z), glVertex3d(b.x, b.y, b.z), glVertex3d(c.x, c.y, c.z);
}

static vec on_circle(double step, double radius, double height) {
    return (vec){radius * sin(step * M_PI / 4), height, radius * cos(step * M_PI / 4)};
}

static void gem_shape(void) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 8; i++) {
        vec left = on_circle(i, .36, 0), right = on_circle(i + 1, .36, 0);
        vec crown = on_circle(i + .5, .22, .17), next_crown = on_circle(i + 1.5, .22, .17);
        facet(right, left, (vec){0, -.45, 0});
        facet(left, right, crown);
        facet(right, next_crown, crown);
        facet(crown, next_crown, (vec){0, .2, 0});
    }
    glEnd();
}

/* Lighting is worked out at vertices, so the pool of light needs a fine mesh. */
static void ground_shape(void) {
    glNormal3d(0, 1, 0);
    for (int z = -FLOOR_REACH; z < FLOOR_REACH; z++) {
        glBegin(GL_QUAD_STRIP);
        for (int x = -FLOOR_REACH; x <= FLOOR_REACH; x++)
            for (int row = z; row <= z + 1; row++) glTexCoord2d(x / 3., row / 3.), glVertex3i(x, 0, row);
        glEnd();
    }
}

static GLuint make_list(void (*shape)(void)) {
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    shape();
    glEndList();
    return list;
}

void scene_set_up(void) {
    tiles = make_texture(marble_tiles), enamel = make_texture(inlaid_enamel);
    knot = make_list(knot_shape), gem = make_list(gem_shape), ground = make_list(ground_shape);

    glActiveTexture(GL_TEXTURE1);
    studio = make_texture(studio_lamps);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), glEnable(GL_TEXTURE_GEN_S);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), glEnable(GL_TEXTURE_GEN_T);
    glActiveTexture(GL_TEXTURE0);

    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){1.9f, 1.7f, 1.4f, 1});
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 90);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 9);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){.3f, .4f, .7f, 1});
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glMaterialf(GL_FRONT, GL_SHININESS, 70);
    glFogi(GL_FOG_MODE, GL_EXP2), glFogf(GL_FOG_DENSITY, .062f), glFogfv(GL_FOG_COLOR, HAZE);
    glClearColor(HAZE[0], HAZE[1], HAZE[2], HAZE[3]);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    const GLenum features[] = {GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_COLOR_MATERIAL, GL_FOG, GL_DEPTH_TEST, GL_CULL_FACE};
    for (unsigned i = 0; i < sizeof features / sizeof *features; i++) glEnable(features[i]);
}

/* Passes. */

static void place_lights(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, KEY_LIGHT);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, (GLfloat[]){-KEY_LIGHT[0], 1 - KEY_LIGHT[1], -KEY_LIGHT[2]});
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){8, 3, -2, 0});
}

static void draw_knot(double seconds) {
    glPushMatrix();
    glTranslated(0, 2.55 + .12 * sin(seconds), 0);
    glRotated(21 * seconds, 0, 1, 0);
    glRotated(13 * seconds, 0, 0, 1);
    glCallList(knot);
    glPopMatrix();
}

static void draw_gem(int index, double seconds) {
    glPushMatrix();
    glRotated(360. * index / GEMS - 16 * seconds, 0, 1, 0);
    glTranslated(3.7, .75 + .25 * sin(2 * seconds + 2 * index), 0);
    glRotated(70 * seconds, 0, 1, 0);
    glRotated(18, 1, 0, 0);
    glCallList(gem);
    glPopMatrix();
}

static void draw_objects(double seconds) {
    glPushAttrib(GL_ENABLE_BIT | GL_LIGHTING_BIT | GL_TEXTURE_BIT);
    place_lights();
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){.8f, .8f, .8f, 1});
    glActiveTexture(GL_TEXTURE1), glEnable(GL_TEXTURE_2D), glBindTexture(GL_TEXTURE_2D, studio);
    for (int i = 0; i < GEMS; i++) {
        double hue = 2 * M_PI * i / GEMS;
        glColor3d(.55 + .45 * cos(hue), .55 + .45 * cos(hue - 2.1), .55 + .45 * cos(hue + 2.1));
        draw_gem(i, seconds);
    }
    glActiveTexture(GL_TEXTURE0), glEnable(GL_TEXTURE_2D), glBindTexture(GL_TEXTURE_2D, enamel);
    glColor3d(1, 1, 1);
    draw_knot(seconds);
    glPopAttrib();
}

static void draw_reflections(double seconds) {
    glPushMatrix();
    glScaled(1, -1, 1);
    glFrontFace(GL_CW);
    draw_objects(seconds);
    glFrontFace(GL_CCW);
    glPopMatrix();
}

/* Sets the stencil buffer where the objects, flattened onto the floor from the key light, fall. */
static void mark_shadows(double seconds) {
    const GLfloat x = KEY_LIGHT[0], y = KEY_LIGHT[1], z = KEY_LIGHT[2];
    glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glDisable(GL_LIGHTING), glDisable(GL_DEPTH_TEST), glEnable(GL_STENCIL_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilFunc(GL_ALWAYS, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glPushMatrix();
    glMultMatrixf((GLfloat[]){y, 0, 0, 0, -x, 0, -z, -1, 0, 0, y, 0, 0, 0, 0, y});
    draw_knot(seconds);
    for (int i = 0; i < GEMS; i++) draw_gem(i, seconds);
    glPopMatrix();
    glPopAttrib();
}

static void draw_ground(void) {
    glPushAttrib(GL_ENABLE_BIT);
    place_lights();
    glEnable(GL_BLEND), glEnable(GL_STENCIL_TEST), glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, tiles);
    for (int in_shadow = 0; in_shadow <= 1; in_shadow++) {
        double brightness = in_shadow ? .32 : .9;
        glStencilFunc(GL_EQUAL, in_shadow, 1);
        glColor4d(brightness, brightness, brightness + .08 * in_shadow, .72);
        glCallList(ground);
    }
    glPopAttrib();
}

void scene_draw(int width, int height, double seconds, double shift_x, double shift_y) {
    const double top = .36, right = top * width / height;
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glTranslated(2 * shift_x / width, 2 * shift_y / height, 0);
    glFrustum(-right, right, -top, top, 1, 60);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(0, 0, -10.5);
    glRotated(19, 1, 0, 0);
    glRotated(14 * sin(seconds / 5), 0, 1, 0);
    glTranslated(0, -1.45, 0);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    draw_reflections(seconds);
    mark_shadows(seconds);
    draw_ground();
    draw_objects(seconds);
}
