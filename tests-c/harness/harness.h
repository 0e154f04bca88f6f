/* The C tests' harness. A test file includes this header and defines cases; it needs no main().
 *
 *     CASE(clear_fills_the_buffer) {
 *         glClearColor(1, 0, 0, 1);
 *         glClear(GL_COLOR_BUFFER_BIT);
 *         CHECK_RECT(0, 0, SIZE, SIZE, 255, 0, 0, 255);
 *     }
 *
 * Each case runs in a process of its own. A failed check prints its line and the case goes on. A case also fails if
 * it crashes, hangs, checks nothing, or leaves a GL error unread. */
#ifndef HARNESS_H
#define HARNESS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cases.h"

/* The side of the buffer that CASE draws to. It hides a type of <windows.h>, so include that first. */
#define SIZE 64

/* Makes a new RGBA context current, with depth, stencil and accumulation buffers. `share` may be NULL. */
OSMesaContext open_context(int width, int height, OSMesaContext share);

/* Sets the matrices so that x and y are in pixels of the viewport, and z runs from -1 (near) to 1 (far). */
void use_pixel_coordinates(void);

/* Memory of this many bytes, a whole number of pages, after which any access is a crash. */
enum { GUARDED_BYTES = 1 << 16 };
GLubyte *map_guarded_page(void);
void forbid_page(void *page);

#ifdef _WIN32
int setenv(const char *name, const char *value, int overwrite);
#endif

#define CHECK_ERROR(expected) check_enum(HERE, "glGetError()", glGetError(), expected)
#define CHECK_ENUM(actual, expected) check_enum(HERE, #actual, actual, expected)
/* Makes the call, which must raise this error. */
#define FAILS(error, call) (call, check_enum(HERE, #call, glGetError(), error))

/* State, as in CHECK_GET(GL_VIEWPORT, 0, 0, 64, 64). */
#define CHECK_GET(name, ...) check_state(HERE, #name, name, true, DOUBLES(__VA_ARGS__))
#define CHECK_GET_FLOATS(name, ...) check_state(HERE, #name, name, false, DOUBLES(__VA_ARGS__))

/* Colours are red, green, blue and alpha from 0 to 255, read with glReadPixels. */
#define CHECK_PIXEL(x, y, ...) CHECK_RECT_NEAR(x, y, 1, 1, 0, __VA_ARGS__)
#define CHECK_PIXEL_NEAR(x, y, tolerance, ...) CHECK_RECT_NEAR(x, y, 1, 1, tolerance, __VA_ARGS__)
#define CHECK_RECT(x, y, width, height, ...) CHECK_RECT_NEAR(x, y, width, height, 0, __VA_ARGS__)
#define CHECK_RECT_NEAR(x, y, width, height, tolerance, ...) \
    check_rect(HERE, x, y, width, height, tolerance, (const int[4]){__VA_ARGS__})
#define CHECK_DEPTH(x, y, expected) CHECK_NEAR(read_depth(x, y), expected, 1e-4)
#define CHECK_STENCIL(x, y, expected) CHECK_INT(read_stencil(x, y), expected)

/* How many pixels of the viewport have exactly this colour. */
int count_pixels(int red, int green, int blue, int alpha);
float read_depth(int x, int y);
int read_stencil(int x, int y);

#define DOUBLES(...) (const double[]){__VA_ARGS__}, sizeof((const double[]){__VA_ARGS__}) / sizeof(double)
bool check_enum(struct place, const char *what, GLenum actual, GLenum expected);
bool check_state(struct place, const char *what, GLenum name, bool integers, const double *expected, size_t count);
bool check_rect(struct place, int x, int y, int width, int height, int tolerance, const int expected[4]);

#endif
