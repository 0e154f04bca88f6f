/* What programs expect of the library's symbols, and of calls that it cannot serve. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <unistd.h>

#include "harness.h"

static FILE *capture_stderr(void) {
    FILE *file = tmpfile();
    REQUIRE(file && dup2(fileno(file), STDERR_FILENO) >= 0);
    return file;
}

static const char *captured(FILE *file) {
    static char text[1024];
    CHECK(pread(fileno(file), text, sizeof text - 1, 0) >= 0);
    return text;
}

BARE_CASE(calls_without_a_context_do_nothing) {
    GLint untouched = 77;
    glEnable(GL_RED);
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glGetIntegerv(GL_MAX_LIGHTS, &untouched);
    CHECK_INT(untouched, 77);
    CHECK_INT(glGenLists(1), 0);
    CHECK_INT(glGetUniformLocation(1, "name"), -1);
    CHECK(!glGetString(GL_VERSION));
    CHECK_INT(glGetError(), 0);
}

static void *widen_lines(void *unused) {
    glLineWidth(5);
    return unused;
}

CASE(a_context_is_current_on_one_thread_only) {
    pthread_t thread;
    REQUIRE(!pthread_create(&thread, NULL, widen_lines, NULL) && !pthread_join(thread, NULL));
    CHECK_GET(GL_LINE_WIDTH, 1);
}

BARE_CASE(addresses_are_known_before_any_context_and_only_for_what_is_offered) {
    void (*equation)(GLenum) = (void (*)(GLenum))OSMesaGetProcAddress("glBlendEquationEXT");
    REQUIRE(equation);
    CHECK(OSMesaGetProcAddress("glBegin") && OSMesaGetProcAddress("glSelectTextureSGIS"));
    CHECK(!OSMesaGetProcAddress("glDispatchCompute") && !OSMesaGetProcAddress("glBindProgramNV"));
    CHECK(!OSMesaGetProcAddress("glNoSuchThing") && !OSMesaGetProcAddress(""));
    open_context(SIZE, SIZE, NULL);
    equation(GL_MIN);
    CHECK_GET(GL_BLEND_EQUATION, GL_MIN);
}

BARE_CASE(a_command_that_is_not_offered_fails_and_is_logged_once) {
    setenv("RELICGL_LOG", "1", 1);
    FILE *log = capture_stderr();
    open_context(SIZE, SIZE, NULL);
    GLuint (*generate)(GLsizei) = dlsym(RTLD_DEFAULT, "glGenPathsNV");
    REQUIRE(generate);
    CHECK_INT(generate(1) + generate(1), 0);
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK_STRING(captured(log), "relicgl: the program calls glGenPathsNV, which relicgl does not offer\n");
}

BARE_CASE(the_log_explains_errors) {
    setenv("RELICGL_LOG", "1", 1);
    FILE *log = capture_stderr();
    open_context(SIZE, SIZE, NULL);
    glCullFace(GL_LEFT);
    CHECK_ERROR(GL_INVALID_ENUM);
    CHECK_STRING(captured(log), "relicgl: glCullFace: GL_INVALID_ENUM: mode cannot be GL_LEFT\n");
}

BARE_CASE(only_a_bad_setting_breaks_the_silence) {
    setenv("RELICGL_THREADS", "many", 1);
    FILE *log = capture_stderr();
    open_context(SIZE, SIZE, NULL);
    glCullFace(GL_LEFT);
    CHECK_ERROR(GL_INVALID_ENUM);
    CHECK_STRING(captured(log), "relicgl: ignoring RELICGL_THREADS=many: expected a number from 1 to 256\n");
}
