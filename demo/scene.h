/* A knot and a ring of gems over a polished floor, in plain fixed-function OpenGL. */
#ifndef SCENE_H
#define SCENE_H

/* Call once, with a context current that has depth and stencil buffers. */
void scene_set_up(void);

/* The shifts, in pixels, move the whole picture, for antialiasing. */
void scene_draw(int width, int height, double seconds, double shift_x, double shift_y);

#endif
