/* Records what is drawn through feedback, so that two ways of drawing the same thing can be compared. */
#ifndef TRACE_H
#define TRACE_H

#include "harness.h"

/* The floats of one vertex in GL_4D_COLOR_TEXTURE, and where its parts start. */
enum { TRACE_VERTEX = 12, TRACE_COLOR = 4, TRACE_TEXTURE = 8, TRACE_CAPACITY = 1 << 22 };

struct trace {
    GLfloat *values;
    int length;
};

static inline struct trace begin_trace(void) {
    struct trace trace = {malloc(TRACE_CAPACITY * sizeof(GLfloat)), 0};
    glFeedbackBuffer(TRACE_CAPACITY, GL_4D_COLOR_TEXTURE, trace.values);
    glRenderMode(GL_FEEDBACK);
    return trace;
}

/* Runs statements in feedback mode, and declares `name` as their trace. */
#define TRACE(name, ...)               \
    struct trace name = begin_trace(); \
    __VA_ARGS__;                       \
    name.length = glRenderMode(GL_RENDER)

/* The nth vertex of a trace that holds only points. */
static inline const GLfloat *traced_point(struct trace trace, int n) {
    REQUIRE((n + 1) * (TRACE_VERTEX + 1) <= trace.length);
    return trace.values + n * (TRACE_VERTEX + 1) + 1;
}

static inline bool check_floats(struct place place, const GLfloat *actual, const double *expected, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!check(place, fabs(actual[i] - expected[i]) <= 1e-3, "value %zu is %g, not %g", i, actual[i], expected[i]))
            return false;
    return true;
}
#define CHECK_FLOATS(actual, ...) check_floats(HERE, actual, DOUBLES(__VA_ARGS__))

static inline bool check_same_trace(struct place place, struct trace actual, struct trace expected) {
    if (!check_int(place, "the trace's length", actual.length, expected.length)) return false;
    for (int i = 0; i < actual.length; i++)
        if (fabsf(actual.values[i] - expected.values[i]) > 1e-3f)
            return check(place, false, "value %d is %g, not %g", i, actual.values[i], expected.values[i]);
    return true;
}
#define CHECK_SAME_TRACE(actual, expected) check_same_trace(HERE, actual, expected)

#endif
