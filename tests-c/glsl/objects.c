/* Shader and program objects: their queries, errors and lifetimes. */
#include "shaders.h"

CASE(a_shader_reports_its_source_and_log) {
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    CHECK_INT(shader_integer(shader, GL_SHADER_TYPE), GL_FRAGMENT_SHADER);
    CHECK_INT(shader_integer(shader, GL_SHADER_SOURCE_LENGTH), 0);
    CHECK_INT(shader_integer(shader, GL_INFO_LOG_LENGTH), 0);

    glShaderSource(shader, 2, (const char *[]){"int a;\nIGNORED", "int a;"}, (GLint[]){7, -1});
    glCompileShader(shader);
    char text[64];
    GLsizei length;
    glGetShaderSource(shader, sizeof text, &length, text);
    CHECK_STRING(text, "int a;\nint a;");
    CHECK_INT(shader_integer(shader, GL_SHADER_SOURCE_LENGTH), length + 1);
    CHECK_INT(shader_integer(shader, GL_COMPILE_STATUS), GL_FALSE);
    CHECK_INT(shader_integer(shader, GL_INFO_LOG_LENGTH), strlen(info_log(shader)) + 1);
    glGetShaderInfoLog(shader, 14, &length, text);
    CHECK_STRING(text, "1:1(5): error");
    CHECK_INT(length, 13);
}

CASE(names_of_the_wrong_kind_are_errors) {
    GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
    CHECK(glIsShader(shader) && !glIsShader(program) && glIsProgram(program) && !glIsProgram(shader) && !glIsShader(0));
    CHECK_INT(glCreateShader(GL_TEXTURE_2D), 0);
    CHECK_ERROR(GL_INVALID_ENUM);
    glCompileShader(program);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glDeleteProgram(shader);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glLinkProgram(999);
    CHECK_ERROR(GL_INVALID_VALUE);
    glDetachShader(program, shader);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glAttachShader(program, shader);
    glAttachShader(program, shader);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUseProgram(program);
    CHECK_ERROR(GL_INVALID_OPERATION);
    CHECK_INT(program_integer(program, GL_COMPILE_STATUS), -1);
    CHECK_ERROR(GL_INVALID_ENUM);
    glDeleteShader(0);
    glDeleteProgram(0);
}

CASE(deleted_objects_live_while_they_are_used) {
    GLuint program = use_shaders(NULL, GREEN_FRAGMENT), shader;
    glGetAttachedShaders(program, 1, NULL, &shader);
    glDeleteProgram(program);
    CHECK_INT(shader_integer(shader, GL_DELETE_STATUS), GL_TRUE);
    CHECK_INT(program_integer(program, GL_DELETE_STATUS), GL_TRUE);
    glUseProgram(program);
    fill();
    CHECK_PIXEL(5, 5, 0, 255, 0, 255);
    glUseProgram(0);
    CHECK(!glIsProgram(program) && !glIsShader(shader));
}

CASE(a_destroyed_context_lets_go_of_its_program) {
    OSMesaContext first = OSMesaGetCurrentContext();
    GLuint program = use_shaders(NULL, GREEN_FRAGMENT);
    open_context(SIZE, SIZE, first);
    glDeleteProgram(program);
    CHECK(glIsProgram(program));
    OSMesaDestroyContext(first);
    CHECK(!glIsProgram(program));
}

CASE(only_a_link_that_succeeds_replaces_the_code_in_use) {
    GLuint program = use_shaders(NULL, GREEN_FRAGMENT), shader;
    glGetAttachedShaders(program, 1, NULL, &shader);
    glShaderSource(shader, 1, (const char *[]){"broken"}, NULL);
    glCompileShader(shader);
    glLinkProgram(program);
    CHECK_INT(program_integer(program, GL_LINK_STATUS), GL_FALSE);
    fill();
    CHECK_PIXEL(5, 5, 0, 255, 0, 255);

    glShaderSource(shader, 1, (const char *[]){"void main() { gl_FragColor = vec4(1.0); }"}, NULL);
    glCompileShader(shader);
    glLinkProgram(program);
    fill();
    CHECK_PIXEL(5, 5, 255, 255, 255, 255);
}

CASE(the_arb_spelling_names_the_same_objects) {
    GLhandleARB shader = glCreateShaderObjectARB(GL_VERTEX_SHADER_ARB), program = glCreateProgramObjectARB(), attached;
    glShaderSourceARB(shader, 1, (const char *[]){PLAIN_VERTEX}, NULL);
    glCompileShaderARB(shader);
    glAttachObjectARB(program, shader);
    glLinkProgramARB(program);
    glUseProgramObjectARB(program);
    CHECK_INT(glGetHandleARB(GL_PROGRAM_OBJECT_ARB), program);
    CHECK_GET(GL_CURRENT_PROGRAM, program);
    glGetAttachedObjectsARB(program, 1, NULL, &attached);
    CHECK_INT(attached, shader);

    GLint type;
    GLfloat status;
    glGetObjectParameterivARB(shader, GL_OBJECT_TYPE_ARB, &type);
    CHECK_ENUM(type, GL_SHADER_OBJECT_ARB);
    glGetObjectParameterfvARB(program, GL_OBJECT_LINK_STATUS_ARB, &status);
    CHECK_NEAR(status, 1, 0);
    glGetObjectParameterivARB(shader, GL_OBJECT_LINK_STATUS_ARB, &type);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glGetObjectParameterivARB(shader, GL_FOG, &type);
    CHECK_ERROR(GL_INVALID_ENUM);
    glDetachObjectARB(program, shader);
    glDeleteObjectARB(shader);
    CHECK(!glIsShader(shader));
}

CASE(attributes_get_free_locations_round_the_bound_ones) {
    GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER,
           "attribute vec4 unused, loose; attribute float bound; attribute mat3 m;"
           "void main() { gl_Position = gl_Vertex + loose * bound + m[2].xyzz; }");
    glBindAttribLocation(program, 2, "bound");
    glBindAttribLocation(program, 3, "gl_Vertex");
    CHECK_ERROR(GL_INVALID_OPERATION);
    glBindAttribLocation(program, 16, "loose");
    CHECK_ERROR(GL_INVALID_VALUE);
    link_and_use(program);
    CHECK_INT(glGetAttribLocation(program, "loose"), 1);
    CHECK_INT(glGetAttribLocation(program, "bound"), 2);
    CHECK_INT(glGetAttribLocation(program, "m"), 3);
    CHECK_INT(glGetAttribLocation(program, "unused"), -1);
    CHECK_INT(glGetAttribLocation(program, "gl_Vertex"), -1);
    CHECK_INT(program_integer(program, GL_ACTIVE_ATTRIBUTES), 4);
    CHECK_INT(program_integer(program, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH), sizeof "gl_Vertex");

    glBindAttribLocation(program, 14, "m");
    glLinkProgram(program);
    CHECK(strstr(info_log(program), "attribute `m` does not fit"));
}

#define LAX_SOURCE "\xEF\xBB\xBF// caf\xE9\r\nvoid main() { float unset; gl_FragColor = vec4(unset, 1, 0, 1) * 1; }\r\n"

CASE(a_lax_shader_draws_and_gets_warnings) {
    GLuint program = use_shaders(NULL, LAX_SOURCE), shader;
    glGetAttachedShaders(program, 1, NULL, &shader);
    CHECK(strstr(info_log(shader), "warning"));
    fill();
    CHECK_PIXEL(5, 5, 0, 255, 0, 255);
}

BARE_CASE(strict_mode_refuses_a_lax_shader) {
    setenv("RELICGL_STRICT", "1", 1);
    open_context(SIZE, SIZE, NULL);
    CHECK_INT(shader_integer(compile(GL_FRAGMENT_SHADER, LAX_SOURCE), GL_COMPILE_STATUS), GL_FALSE);
}
