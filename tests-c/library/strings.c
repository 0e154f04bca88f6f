/* The strings that programs parse, and the settings that change them. */
#include "harness.h"

static const char *string(GLenum name) { return (const char *)glGetString(name); }

CASE(the_extension_string_fits_old_buffers_and_ends_each_name_with_a_space) {
    const char *extensions = string(GL_EXTENSIONS);
    CHECK(strlen(extensions) <= 4000);
    CHECK(strstr(extensions, "GL_ARB_multitexture ") == extensions);
    CHECK(extensions[strlen(extensions) - 1] == ' ' && !strstr(extensions, "  "));
}

CASE(the_version_has_one_dot_and_then_a_space) {
    const char *version = string(GL_VERSION);
    CHECK(version[1] == '.' && version[3] == ' ' && !strchr(version + 2, '.'));
    CHECK_STRING(string(GL_SHADING_LANGUAGE_VERSION), "1.20");
}

CASE(the_renderer_has_no_word_that_games_refuse) {
    const char *renderer = string(GL_RENDERER);
    CHECK(strstr(renderer, "relicgl") == renderer);
    const char *refused[] = {"Mesa", "gdi", "GDI", "Software", "oodoo", "glint"};
    for (size_t i = 0; i < COUNT(refused); i++)
        CHECK_THAT(!strstr(renderer, refused[i]), "the renderer string has %s", refused[i]);
}

CASE(the_largest_texture_size_fits_in_16_bits) { CHECK_GET(GL_MAX_TEXTURE_SIZE, 16384); }

BARE_CASE(settings_replace_the_strings) {
    setenv("RELICGL_VERSION", "1.1.0", 1);
    setenv("RELICGL_VENDOR", "Someone", 1);
    setenv("RELICGL_RENDERER", "Some Card", 1);
    open_context(SIZE, SIZE, NULL);
    CHECK_STRING(string(GL_VERSION), "1.1.0");
    CHECK_STRING(string(GL_VENDOR), "Someone");
    CHECK_STRING(string(GL_RENDERER), "Some Card");
}

BARE_CASE(settings_hide_extensions_and_cap_the_string) {
    setenv("RELICGL_HIDE_EXTENSIONS", "GL_SGIS_multitexture,GL_EXT_compiled_vertex_array", 1);
    setenv("RELICGL_MAX_EXTENSION_BYTES", "50", 1);
    open_context(SIZE, SIZE, NULL);
    CHECK_STRING(string(GL_EXTENSIONS), "GL_ARB_multitexture GL_EXT_texture_env_add ");
}

BARE_CASE(a_claimed_version_is_granted_to_programs_that_ask_for_it) {
    setenv("RELICGL_VERSION", "3.0", 1);
    CHECK(OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 3, 0}, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL));
}

BARE_CASE(a_claim_of_opengl_3_answers_what_loaders_ask_of_it) {
    setenv("RELICGL_VERSION", "3.1", 1);
    setenv("RELICGL_MAX_EXTENSION_BYTES", "50", 1);
    open_context(SIZE, SIZE, NULL);
    CHECK_GET(GL_MAJOR_VERSION, 3);
    CHECK_GET(GL_MINOR_VERSION, 1);
    CHECK_GET(GL_CONTEXT_FLAGS, 0);
    CHECK(OSMesaGetProcAddress("glGetStringi"));

    GLint count = 0;
    char joined[64] = "";
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    for (int i = 0; i < count; i++) strcat(strcat(joined, (const char *)glGetStringi(GL_EXTENSIONS, i)), " ");
    CHECK_STRING(string(GL_EXTENSIONS), joined);
    CHECK(!glGetStringi(GL_EXTENSIONS, count));
    CHECK_ERROR(GL_INVALID_VALUE);
    CHECK(!glGetStringi(GL_VENDOR, 0));
    CHECK_ERROR(GL_INVALID_ENUM);
}

CASE(without_such_a_claim_those_queries_fail) {
    GLint count = -1;
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    CHECK_ERROR(GL_INVALID_ENUM);
    CHECK(!glGetStringi(GL_EXTENSIONS, 0));
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK(!OSMesaGetProcAddress("glGetStringi"));
}
