/* A seeded generator, the same on every system. */
#ifndef RANDOM_H
#define RANDOM_H

static unsigned random_state = 1;

static inline unsigned random_below(unsigned limit) {
    random_state = random_state * 1664525u + 1013904223u;
    return (random_state >> 8) % limit;
}

static inline float random_between(float low, float high) {
    return low + (high - low) * (float)random_below(1 << 16) / (1 << 16);
}

#define RANDOM_OF(...) ((const GLenum[]){__VA_ARGS__}[random_below(COUNT(((const GLenum[]){__VA_ARGS__})))])

#endif
