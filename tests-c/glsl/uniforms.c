/* Uniforms: their names, locations, values and errors. */
#include "shaders.h"

#define MANY_UNIFORMS                                                                                     \
    "#version 120\n"                                                                                      \
    "struct S { bvec2 b; float a[3]; };"                                                                  \
    "uniform S s[2]; uniform mat2x3 m; uniform int i = 7; uniform sampler2D t; uniform vec4 unused;"      \
    "void main() { gl_FragColor = texture2D(t, vec2(m)) + s[i].a[i] + gl_ModelViewMatrix[0]; }"

static GLuint program;

static GLint at(const char *name) { return glGetUniformLocation(program, name); }

static float first_float(const char *name) {
    GLfloat values[16];
    glGetUniformfv(program, at(name), values);
    return values[0];
}

CASE(structs_are_listed_member_by_member) {
    program = use_shaders(NULL, MANY_UNIFORMS);
    char listing[256] = "", name[32];
    GLint count = program_integer(program, GL_ACTIVE_UNIFORMS), size;
    GLenum type;
    for (GLint index = 0; index < count; index++) {
        glGetActiveUniform(program, index, sizeof name, NULL, &size, &type, name);
        snprintf(listing + strlen(listing), 64, "%s*%d ", name, size);
        if (!strcmp(name, "m")) CHECK_ENUM(type, GL_FLOAT_MAT2x3);
    }
    CHECK_STRING(listing, "s[0].b*1 s[0].a[0]*3 s[1].b*1 s[1].a[0]*3 m*1 i*1 t*1 gl_ModelViewMatrix*1 ");
    CHECK_INT(program_integer(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), sizeof "gl_ModelViewMatrix");
    glGetActiveUniform(program, count, sizeof name, NULL, &size, &type, name);
    CHECK_ERROR(GL_INVALID_VALUE);
}

CASE(only_whole_uniforms_and_elements_have_locations) {
    program = use_shaders(NULL, MANY_UNIFORMS);
    CHECK_INT(at("s[1].a[0]"), at("s[1].a"));
    CHECK_INT(at("s[1].a[2]"), at("s[1].a") + 2);
    const char *others[] = {"s", "s[1]", "s[2].b", "s[1].a[3]", "s[1].a[-1]", "s[1].a[]", "s[1].a[ 1]",
                            "m[0]", "i[0]", "unused", "gl_ModelViewMatrix", ""};
    for (size_t i = 0; i < COUNT(others); i++) CHECK_THAT(at(others[i]) == -1, "%s has a location", others[i]);
}

CASE(values_are_kept_converted_and_cut_at_the_end_of_an_array) {
    program = use_shaders(NULL, MANY_UNIFORMS);
    CHECK_NEAR(first_float("i"), 7, 0);
    glUniform1fv(at("s[0].a[1]"), 4, (GLfloat[]){1, 2, 3, 4});
    CHECK_NEAR(first_float("s[0].a[2]"), 2, 0);
    CHECK_NEAR(first_float("s[1].b"), 0, 0);

    GLint truths[2];
    glUniform2f(at("s[1].b"), -0.0f, 0.25f);
    glGetUniformiv(program, at("s[1].b"), truths);
    CHECK(truths[0] == 0 && truths[1] == 1);

    GLfloat columns[6];
    glUniformMatrix2x3fv(at("m"), 1, GL_TRUE, (GLfloat[]){1, 2, 3, 4, 5, 6});
    glGetUniformfv(program, at("m"), columns);
    CHECK_BYTES(columns, ((GLfloat[]){1, 3, 5, 2, 4, 6}), sizeof columns);

    glUniform1i(at("i"), 1);
    glLinkProgram(program);
    CHECK_NEAR(first_float("i"), 7, 0);
}

CASE(a_call_that_does_not_fit_changes_nothing) {
    glUniform1i(0, 1);
    CHECK_ERROR(GL_INVALID_OPERATION);
    program = use_shaders(NULL, MANY_UNIFORMS);
    glUniform4f(-1, 1, 2, 3, 4);
    CHECK_ERROR(GL_NO_ERROR);
    glUniform1f(at("i"), 1);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform2i(at("i"), 1, 1);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform1iv(at("i"), 2, (GLint[]){1, 1});
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform1iv(at("i"), -1, (GLint[]){1});
    CHECK_ERROR(GL_INVALID_VALUE);
    glUniform1i(1000, 1);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniformMatrix3x2fv(at("m"), 1, GL_FALSE, (GLfloat[6]){1});
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform1f(at("t"), 1);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform1i(at("t"), 16);
    CHECK_ERROR(GL_INVALID_VALUE);
    CHECK(first_float("i") == 7 && first_float("m") == 0 && first_float("t") == 0);
}

CASE(each_draw_has_the_values_of_its_time_in_both_stages) {
    program = use_shaders("uniform float shift, both; varying float v;"
                          "void main() { v = both; gl_Position = gl_Vertex + vec4(shift, 0.0, 0.0, 0.0); }",
                          "uniform float blue, both; varying float v;"
                          "void main() { gl_FragColor = vec4(v, both, blue, 1.0); }");
    glUniform1f(at("both"), 1);
    glRectf(-1, -1, 0, 1);
    glUniform1f(at("both"), 0);
    glUniform1f(at("shift"), 1);
    glUniform1f(at("blue"), 1);
    glRectf(-1, -1, 0, 1);
    CHECK_PIXEL(5, 5, 255, 255, 0, 255);
    CHECK_PIXEL(SIZE - 5, 5, 0, 0, 255, 255);
}

CASE(lists_hold_the_program_and_a_copy_of_the_values) {
    program = use_shaders(NULL, "uniform vec4 color; void main() { gl_FragColor = color; }");
    GLfloat color[] = {0, 0, 1, 1};
    glUseProgram(0);
    glNewList(1, GL_COMPILE);
    glUseProgram(program);
    glUniform4fv(at("color"), 1, color);
    fill();
    glEndList();
    CHECK_GET(GL_CURRENT_PROGRAM, 0);
    color[0] = 1;
    glCallList(1);
    CHECK_PIXEL(5, 5, 0, 0, 255, 255);
}

static void check_unit_0_is_contested(const char *sampler) {
    glValidateProgram(program);
    CHECK_INT(program_integer(program, GL_VALIDATE_STATUS), GL_FALSE);
    CHECK(strstr(info_log(program), "texture unit 0"));
    fill();
    CHECK_ERROR(GL_INVALID_OPERATION);
    glUniform1i(at(sampler), 1);
    glValidateProgram(program);
    CHECK_INT(program_integer(program, GL_VALIDATE_STATUS), GL_TRUE);
    fill();
    CHECK_ERROR(GL_NO_ERROR);
}

CASE(samplers_of_two_types_cannot_share_a_unit) {
    program = use_shaders(NULL, "uniform sampler2D a; uniform samplerCube b;"
                                "void main() { gl_FragColor = texture2D(a, vec2(0.0)) + textureCube(b, vec3(1.0)); }");
    check_unit_0_is_contested("b");
}

CASE(a_vertex_sampler_cannot_contradict_the_fixed_function) {
    program = use_shaders("uniform sampler1D a; void main() { gl_Position = gl_Vertex + texture1D(a, 0.0); }", NULL);
    fill();
    glEnable(GL_TEXTURE_2D);
    check_unit_0_is_contested("a");
}

CASE(a_sampler_in_dead_code_claims_no_unit) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0});
    use_shaders(NULL, "uniform sampler2D a; uniform samplerCube b;"
                      "void main() { gl_FragColor = texture2D(a, vec2(0.0)); vec4 unused = textureCube(b, vec3(1.0)); }");
    fill();
    CHECK_PIXEL(5, 5, 0, 255, 0, 255);
}

CASE(an_unused_uniform_with_an_initializer_can_be_read) {
    GLuint program = use_shaders(PLAIN_VERTEX, "#version 120\nuniform int i = 7; void main() { gl_FragColor = vec4(1); }");
    GLint value = 0;
    glGetUniformiv(program, glGetUniformLocation(program, "i"), &value);
    CHECK_INT(value, 7);
}

CASE(an_array_ends_at_its_last_used_element) {
    GLuint program = use_shaders(PLAIN_VERTEX, "uniform float v[4]; void main() { gl_FragColor = vec4(v[1]); }");
    GLint first = glGetUniformLocation(program, "v"), size = 0;
    glGetActiveUniform(program, 0, 0, NULL, &size, &(GLenum){0}, (char[1]){0});
    CHECK_INT(size, 2);
    CHECK_INT(glGetUniformLocation(program, "v[1]"), first + 1);
    CHECK_INT(glGetUniformLocation(program, "v[2]"), -1);
    FAILS(GL_INVALID_OPERATION, glUniform1f(first + 2, 1));
    FAILS(GL_NO_ERROR, glUniform1fv(first, 4, (float[]){0, 1, 0, 0}));
    fill();
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
}
