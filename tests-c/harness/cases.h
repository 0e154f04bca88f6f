/* Cases and plain checks. Tests of libraries that bring their own GL headers include this alone. */
#ifndef CASES_H
#define CASES_H

#include <stdbool.h>
#include <stddef.h>

/* Runs with a current OSMesa context: see open_context. */
#define CASE(name) DEFINE_CASE(name, true, NULL)
/* Runs before the library was first called, with no DISPLAY. It may set RELICGL_* variables. */
#define BARE_CASE(name) DEFINE_CASE(name, false, NULL)
/* Runs with DISPLAY naming a private Xvfb, which has no GLX extension unless `options` add it. */
#define X_CASE(name) X_CASE_ON(name, "-screen 0 640x480x24")
#define X_CASE_ON(name, options) DEFINE_CASE(name, false, options)

/* Every check yields whether it held. */
#define CHECK(condition) check(HERE, condition, "%s is false", #condition)
#define CHECK_THAT(condition, ...) check(HERE, condition, __VA_ARGS__)
#define CHECK_INT(actual, expected) check_int(HERE, #actual, (long long)(actual), (long long)(expected))
#define CHECK_NEAR(actual, expected, tolerance) check_near(HERE, #actual, actual, expected, tolerance)
#define CHECK_STRING(actual, expected) check_string(HERE, #actual, (const char *)(actual), expected)
#define CHECK_BYTES(actual, expected, size) check_bytes(HERE, #actual, actual, expected, size)
/* Ends the case unless the condition holds. */
#define REQUIRE(condition) ((void)(CHECK(condition) || (end_case(), false)))

#define COUNT(array) (sizeof(array) / sizeof *(array))

struct place {
    const char *file;
    int line;
};
#define HERE ((struct place){__FILE__, __LINE__})

struct test_case {
    const char *name;
    void (*run)(void);
    bool wants_context;
    const char *server_options;
    struct test_case *next;
};

#define DEFINE_CASE(name, wants_context, server_options)                                       \
    static void case_##name(void);                                                             \
    __attribute__((constructor)) static void register_##name(void) {                           \
        static struct test_case entry = {#name, case_##name, wants_context, server_options, NULL}; \
        register_case(&entry);                                                                 \
    }                                                                                          \
    static void case_##name(void)

void register_case(struct test_case *);
/* Exits with the verdict of the checks so far. */
_Noreturn void end_case(void);

__attribute__((format(gnu_printf, 3, 4))) bool check(struct place, bool held, const char *format, ...);
bool check_int(struct place, const char *what, long long actual, long long expected);
bool check_near(struct place, const char *what, double actual, double expected, double tolerance);
bool check_string(struct place, const char *what, const char *actual, const char *expected);
bool check_bytes(struct place, const char *what, const void *actual, const void *expected, size_t size);

#endif
