/* Timed scenes in a GLX window. The program links plain -lGL, so LD_LIBRARY_PATH picks the library. */
#ifndef SCENES_H
#define SCENES_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

enum { WIDTH = 1024, HEIGHT = 768 };

struct scene {
    const char *name;
    void (*set_up)(void);
    void (*draw)(int frame);
    bool multisampled;
};

/* Each list ends with a scene that has no name. */
extern const struct scene GEOMETRY_SCENES[], FILL_SCENES[], PIXEL_SCENES[];

/* How many times over the scenes that can grow should do their work. */
extern int scale;

/* From 0 to 1, in the same order in every frame. */
float random_fraction(void);
/* RGBA bytes of a smooth pattern, PATTERN_SIDE texels a row and twice as many rows. */
enum { PATTERN_SIDE = 1024 };
const GLubyte *pattern(void);
void use_perspective(void);
void use_window_coordinates(void);
/* Its texture repeats on unit 0, and is stretched once over it on unit 1. */
void textured_rectangle(float x, float y, float width, float height, float repeats);

#endif
