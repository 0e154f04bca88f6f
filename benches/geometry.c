/* Scenes whose cost is in their vertices, primitives or draws. */
#include "scenes.h"

static struct vertex {
    float normal[3], position[3];
} *vertices;
static GLuint *indices;
static int vertex_count, index_count;

/* A lit ring of `around` by `across` quadrilaterals. */
static void make_ring(int around, int across) {
    vertex_count = around * across;
    vertices = malloc(vertex_count * sizeof *vertices);
    indices = malloc(6 * vertex_count * sizeof *indices);
    if (!vertices || !indices) exit(1);
    for (int i = 0; i < vertex_count; i++) {
        int u = i / across, v = i % across, next_u = (u + 1) % around * across, next_v = (v + 1) % across;
        float a = 2 * M_PI * u / around, b = 2 * M_PI * v / across, radius = 1.4f + .6f * cosf(b);
        vertices[i] = (struct vertex){{cosf(a) * cosf(b), sinf(a) * cosf(b), sinf(b)},
                                      {cosf(a) * radius, sinf(a) * radius, .6f * sinf(b)}};
        const int corners[] = {i, next_u + v, next_u + next_v, i, next_u + next_v, u * across + next_v};
        for (int corner = 0; corner < 6; corner++) indices[index_count++] = corners[corner];
    }
    use_perspective();
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL), glEnable(GL_CULL_FACE);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (float[]){1, 1, 1, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 30);
    glColor3f(.3f, .6f, .9f);
}

static void ring_in_buffers(int around, int across) {
    make_ring(around, across);
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ARRAY_BUFFER, vertex_count * sizeof *vertices, vertices, GL_STATIC_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, index_count * sizeof *indices, indices, GL_STATIC_DRAW);
    glInterleavedArrays(GL_N3F_V3F, 0, NULL);
}

static void place(int frame) {
    glLoadIdentity(), glTranslatef(0, 0, -6), glRotatef(-50, 1, .3f, 0), glRotatef(frame, 0, 0, 1);
}

static void send_vertices(void) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < index_count; i++)
        glNormal3fv(vertices[indices[i]].normal), glVertex3fv(vertices[indices[i]].position);
    glEnd();
}

static void draw_immediately(int frame) { place(frame), send_vertices(); }
static void draw_list(int frame) { place(frame), glCallList(1); }
static void draw_elements(int frame) { place(frame), glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL); }
static void draw_points(int frame) { place(frame), glDrawArrays(GL_POINTS, 0, vertex_count); }

static void draw_many(int frame) {
    for (int i = 0; i < 2000 * scale; i++) {
        place(frame);
        float x = 5 * random_fraction() - 2.5f, y = 5 * random_fraction() - 2.5f;
        glTranslatef(x, y, 0), glScalef(.03f, .03f, .03f), glColor3f(random_fraction(), .7f, .5f);
        glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL);
    }
}

static void immediate(void) { make_ring(160, 160); }
static void list(void) { make_ring(256, 256), glNewList(1, GL_COMPILE), send_vertices(), glEndList(); }
static void mesh(void) { ring_in_buffers(300 * scale, 300); }
static void objects(void) { ring_in_buffers(4, 4), glEnable(GL_NORMALIZE); }
static void wireframe(void) { ring_in_buffers(64, 64), glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); }
static void blend(void) { glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); }
static void smooth_lines(void) { wireframe(), blend(), glEnable(GL_LINE_SMOOTH); }
static void points(void) { ring_in_buffers(200, 200), glPointSize(3); }
static void multisampled(void) { ring_in_buffers(64, 64); }

static void many_lights(void) {
    ring_in_buffers(200, 200);
    for (int i = 1; i < 8; i++) {
        glEnable(GL_LIGHT0 + i);
        glLightfv(GL_LIGHT0 + i, GL_POSITION, (float[]){3 * cosf(i), 3 * sinf(i), -3, 1});
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, (float[]){i & 1, i >> 1 & 1, i >> 2, 1});
        glLightfv(GL_LIGHT0 + i, GL_SPECULAR, (float[]){.3f, .3f, .3f, 1});
        glLightf(GL_LIGHT0 + i, GL_LINEAR_ATTENUATION, .4f);
        if (i % 2) glLightf(GL_LIGHT0 + i, GL_SPOT_CUTOFF, 60), glLightf(GL_LIGHT0 + i, GL_SPOT_EXPONENT, 3);
    }
}

static void two_sided(void) {
    ring_in_buffers(200, 200);
    glDisable(GL_CULL_FACE), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glEnable(GL_CLIP_PLANE0), glClipPlane(GL_CLIP_PLANE0, (double[]){0, 0, -1, -5.5});
}

static void generate_coordinates(GLenum target, GLenum mode, int axes) {
    ring_in_buffers(100, 100);
    glEnable(target);
    glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    for (int axis = 0; axis < axes; axis++)
        glEnable(GL_TEXTURE_GEN_S + axis), glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, mode);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, PATTERN_SIDE);
}

static void sphere_map(void) {
    generate_coordinates(GL_TEXTURE_2D, GL_SPHERE_MAP, 2);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, pattern());
}

static void cube_map(void) {
    generate_coordinates(GL_TEXTURE_CUBE_MAP, GL_REFLECTION_MAP, 3);
    for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 128, 128, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     pattern() + 160 * face);
}

static void light(void) { glEnable(GL_LIGHTING), glEnable(GL_LIGHT0); }
static void draw_square(int frame) { glRectf(-.5f, -.5f, .5f, .5f + frame % 2 * .1f); }

const struct scene GEOMETRY_SCENES[] = {
    {"square", light, draw_square, false},
    {"immediate", immediate, draw_immediately, false},
    {"display-list", list, draw_list, false},
    {"mesh", mesh, draw_elements, false},
    {"objects", objects, draw_many, false},
    {"wireframe", wireframe, draw_elements, false},
    {"smooth-lines", smooth_lines, draw_elements, false},
    {"points", points, draw_points, false},
    {"eight-lights", many_lights, draw_elements, false},
    {"two-sided", two_sided, draw_elements, false},
    {"sphere-map", sphere_map, draw_elements, false},
    {"cube-map", cube_map, draw_elements, false},
    {"multisampled", multisampled, draw_elements, true},
    {0},
};
