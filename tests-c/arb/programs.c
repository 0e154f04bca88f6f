/* ARB_vertex_program and ARB_fragment_program. */
#include "../framebuffer/objects.h"

#define VERTEX GL_VERTEX_PROGRAM_ARB
#define FRAGMENT GL_FRAGMENT_PROGRAM_ARB

static void load(GLenum target, const char *body) {
    char text[1024];
    int length = snprintf(text, sizeof text, "!!ARB%cp1.0\n%s\nEND", target == VERTEX ? 'v' : 'f', body);
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, length, text);
}

static void use(GLenum target, const char *body) {
    load(target, body);
    CHECK_STRING(glGetString(GL_PROGRAM_ERROR_STRING_ARB), "");
    glEnable(target);
}

static void draw(void) {
    glRectf(-1, -1, 1, 1);
}

static GLint of_program(GLenum target, GLenum name) {
    GLint value = -1;
    glGetProgramivARB(target, name, &value);
    return value;
}

static const struct {
    /* 'v' or 'f' if only that language has it. */
    char language;
    const char *code;
    float expected[4];
} instructions[] = {
    {0, "ABS r, a;", {1.5, 2, 0.25, 4}},
    {0, "ADD r, a, -b.wzyx;", {-0.5, -2.5, -2.75, 2}},
    {0, "SUB r.yw, a, b.x;", {0, -4, 0, 2}},
    {0, "MUL r, a, b;", {3, -6, 0.125, 8}},
    {0, "MAD r, a, b, 1;", {4, -5, 1.125, 9}},
    {0, "DP3 r.x, a, b; DP4 r.y, a, b; DPH r.z, a, b;", {-2.875, 5.125, -0.875, 0}},
    {0, "DST r, a, b;", {1, -6, 0.25, 2}},
    {0, "XPD r.xyz, a, b;", {-1.75, -0.25, 8.5, 0}},
    {0, "FLR r.xy, -a.x; FRC r.zw, -a.z;", {-2, -2, 0.75, 0.75}},
    {0, "MIN r.xy, a, 0; MAX r.zw, a, b;", {0, -2, 0.5, 4}},
    {0, "SGE r.xy, a, 1.5; SLT r.zw, a, 4;", {1, 0, 1, 0}},
    {0, "RCP r.x, a.y; RSQ r.y, -a.w; EX2 r.z, a.y; LG2 r.w, a.w;", {-0.5, 0.5, 0.25, 2}},
    {0, "POW r.x, a.w, a.x; POW r.y, r.z, r.z;", {8, 1, 0, 0}},
    {0, "LIT r, b.zzzy;", {1, 0.5, 0.125, 1}},
    {0, "LIT r, a.yxxx;", {1, 0, 0, 1}},
    {0, "SWZ r, a, -w, 0, -1, y;", {-4, 0, -1, -2}},
    {0, "MOV r, a; MOV r, r.wzyx;", {4, 0.25, -2, 1.5}},
    {0, "MOV r, {3, 2};", {3, 2, 0, 1}},
    {'v', "EXP r, a.x;", {2, 0.5, 2.828427, 1}},
    {'v', "LOG r, -b.y;", {1, 1.5, 1.584963, 1}},
    {'v', "ADDRESS i; PARAM p[] = {7, program.env[1], 8}; ARL i.x, -a.z; MOV r, p[i.x + 2];", {2, 3, 0.5, 2}},
    {'f', "CMP r, a, b, 9;", {9, 3, 9, 9}},
    {'f', "LRP r, a.z, a, b;", {1.875, 1.75, 0.4375, 2.5}},
    {'f', "MOV_SAT r.rgb, a;", {1, 0, 0.25, 0}},
    {'f', "SCS r.xy, a.x; SIN r.z, a.w; COS r.w, a.w;", {0.070737, 0.997495, -0.756802, -0.653644}},
};

/* Results come back through a 16-bit colour buffer, which is made to span -16 to 16. */
static void check_instructions(GLenum target) {
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA16, 1, 1, 0);
    glTexCoord4f(1.5f, -2, 0.25f, 4);
    glProgramEnvParameter4fARB(target, 1, 2, 3, 0.5f, 2);
    for (size_t i = 0; i < COUNT(instructions); i++) {
        if (instructions[i].language == (target == VERTEX ? 'f' : 'v')) continue;
        char body[512];
        snprintf(body, sizeof body, "%s.texcoord; PARAM b = program.env[1]; TEMP r; %s MAD result.color, r, .03125, .5;",
                 target == VERTEX ? "OPTION ARB_position_invariant; ATTRIB a = vertex" : "ATTRIB a = fragment",
                 instructions[i].code);
        use(target, body);
        draw();
        float result[4];
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, result);
        for (int component = 0; component < 4; component++) {
            check_near(HERE, instructions[i].code, 32 * result[component] - 16, instructions[i].expected[component], 1e-3);
        }
    }
}

CASE(vertex_instructions_compute_what_they_should) {
    check_instructions(VERTEX);
}

CASE(fragment_instructions_compute_what_they_should) {
    check_instructions(FRAGMENT);
}

CASE(draws_see_each_change_of_parameters_and_state) {
    use(FRAGMENT, "TEMP t; ADD t, program.env[3], program.local[4095]; ADD result.color, t, state.fog.color;");
    glProgramEnvParameter4dARB(FRAGMENT, 3, 1, 0, 0, 0);
    glRectf(-1, -1, 0, 0);
    glProgramLocalParameters4fvEXT(FRAGMENT, 4094, 2, (float[]){9, 9, 9, 9, 0, 1, 0, 0});
    glRectf(0, -1, 1, 0);
    glFogfv(GL_FOG_COLOR, (float[]){0, 0, 1, 0});
    glRectf(-1, 0, 0, 1);
    glDisable(FRAGMENT);
    glRectf(0, 0, 1, 1);
    CHECK_PIXEL(0, 0, 255, 0, 0, 0);
    CHECK_PIXEL(SIZE - 1, 0, 255, 255, 0, 0);
    CHECK_PIXEL(0, SIZE - 1, 255, 255, 255, 0);
    CHECK_PIXEL(SIZE - 1, SIZE - 1, 255, 255, 255, 255);
}

CASE(local_parameters_belong_to_the_program) {
    for (GLuint name = 1; name <= 2; name++) {
        glBindProgramARB(FRAGMENT, name);
        use(FRAGMENT, "MOV result.color, program.local[0];");
        glProgramLocalParameter4fARB(FRAGMENT, 0, name == 1, name == 2, 0, 1);
        draw();
    }
    glBindProgramARB(FRAGMENT, 1);
    draw();
    CHECK_PIXEL(0, 0, 255, 0, 0, 255);
    glDeleteProgramsARB(1, (GLuint[]){1});
    CHECK_INT(of_program(FRAGMENT, GL_PROGRAM_BINDING_ARB), 0);
}

CASE(an_index_outside_its_array_reads_within_it) {
    use(VERTEX, "OPTION ARB_position_invariant; ADDRESS i; PARAM p[] = {0.2, 0.2};"
                "ARL i.x, vertex.attrib[1].x; MOV result.color, p[i.x];");
    const float indices[] = {-1, 2, 1e9f, -1e30f, NAN};
    for (size_t i = 0; i < COUNT(indices); i++) {
        glVertexAttrib1fARB(1, indices[i]);
        draw();
        CHECK_PIXEL(0, 0, 51, 51, 51, 51);
    }
}

CASE(a_fragment_program_kills_and_writes_depth) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    use(FRAGMENT, "TEMP t; SUB t, fragment.position.x, 10; KIL t; MOV result.color, 1; MOV result.depth.z, 0.25;");
    draw();
    CHECK_INT(count_pixels(255, 255, 255, 255), (SIZE - 10) * SIZE);
    CHECK_DEPTH(9, 0, 1);
    CHECK_DEPTH(10, 0, 0.25);
}

CASE(fog_is_applied_only_by_its_option) {
    glEnable(GL_FOG);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(0.8f);
    use(FRAGMENT, "MOV result.color, 1;");
    draw();
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    glDisable(GL_FOG);
    use(FRAGMENT, "OPTION ARB_fog_linear; MOV result.color, 1;");
    draw();
    CHECK_PIXEL(0, 0, 51, 51, 51, 255);
}

CASE(each_draw_buffer_gets_its_own_result) {
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 1, 1, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 1, 1, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT0});
    use(FRAGMENT, "OPTION ARB_draw_buffers; MOV result.color, {1}; MOV result.color[1], {0, 1};");
    draw();
    CHECK_PIXEL(0, 0, 0, 255, 0, 255);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    CHECK_PIXEL(0, 0, 255, 0, 0, 255);
}

CASE(depths_are_compared_only_with_the_shadow_option) {
    glActiveTexture(GL_TEXTURE11);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.4f});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    use(FRAGMENT, "OPTION ARB_fragment_program_shadow; TXP result.color, {1, 1, 0.6, 2}, texture[11], SHADOW2D;");
    draw();
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    use(FRAGMENT, "TEX result.color, 0.5, texture[11], 2D;");
    draw();
    CHECK_PIXEL(0, 0, 102, 102, 102, 255);
}

CASE(user_planes_clip_only_position_invariant_programs) {
    glClipPlane(GL_CLIP_PLANE0, (double[]){1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE0);
    use(VERTEX, "MOV result.position, vertex.position; MOV result.color, {1};");
    draw();
    use(VERTEX, "OPTION ARB_position_invariant; MOV result.color, {0, 1};");
    draw();
    CHECK_RECT(0, 0, SIZE / 2, SIZE, 255, 0, 0, 255);
    CHECK_RECT(SIZE / 2, 0, SIZE / 2, SIZE, 0, 255, 0, 255);
}

CASE(glsl_takes_only_the_stages_that_it_has) {
    use(VERTEX, "OPTION ARB_position_invariant; MOV result.color, program.local[0];");
    use(FRAGMENT, "ADD result.color, fragment.color, program.local[0];");
    glProgramLocalParameter4fARB(VERTEX, 0, 1, 0, 0, 1);
    glProgramLocalParameter4fARB(FRAGMENT, 0, 0, 1, 0, 0);
    draw();
    const char *source = "uniform float blue = 1.0; void main() { gl_FragColor = gl_Color + vec4(0, 0, blue, 0); }";
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 2, (const char *[]){"#version 120\n", source}, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    draw();
    CHECK_PIXEL(0, 0, 255, 0, 255, 255);
    glUseProgram(0);
    draw();
    CHECK_PIXEL(0, 0, 255, 255, 0, 255);
}

CASE(lists_and_the_attribute_stack_hold_programs) {
    glNewList(1, GL_COMPILE);
    glBindProgramARB(FRAGMENT, 7);
    load(FRAGMENT, "MOV result.color, program.env[0];");
    glProgramEnvParameter4fvARB(FRAGMENT, 0, (float[]){0, 0, 1, 1});
    glEnable(FRAGMENT);
    glEndList();
    CHECK(!glIsProgramARB(7));
    glPushAttrib(GL_ENABLE_BIT);
    glCallList(1);
    draw();
    glPopAttrib();
    CHECK(!glIsEnabled(FRAGMENT));
    CHECK_PIXEL(0, 0, 0, 0, 255, 255);
}

CASE(a_failed_load_says_where_and_keeps_the_old_program) {
    char text[64] = "";
    use(FRAGMENT, "MOV result.color, 1;");
    FAILS(GL_INVALID_OPERATION, load(FRAGMENT, "MOV result.color, one;"));
    CHECK_GET(GL_PROGRAM_ERROR_POSITION_ARB, 29);
    CHECK_STRING(glGetString(GL_PROGRAM_ERROR_STRING_ARB), "line 2, column 19: `one` is not declared");
    glGetProgramStringARB(FRAGMENT, GL_PROGRAM_STRING_ARB, text);
    CHECK_STRING(text, "!!ARBfp1.0\nMOV result.color, 1;\nEND");
    CHECK_INT(of_program(FRAGMENT, GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB), 1);
    use(VERTEX, "");
    CHECK_GET(GL_PROGRAM_ERROR_POSITION_ARB, -1);
}

CASE(bad_calls_are_refused) {
    static const float zeros[8];
    glEnable(VERTEX);
    FAILS(GL_INVALID_OPERATION, draw());
    FAILS(GL_INVALID_OPERATION, glRasterPos2i(0, 0));
    glBindProgramARB(VERTEX, 1);
    FAILS(GL_INVALID_OPERATION, glBindProgramARB(FRAGMENT, 1));
    FAILS(GL_INVALID_ENUM, glBindProgramARB(GL_TEXTURE_2D, 2));
    FAILS(GL_INVALID_ENUM, glProgramStringARB(VERTEX, GL_RED, 0, ""));
    FAILS(GL_INVALID_VALUE, glProgramStringARB(VERTEX, GL_PROGRAM_FORMAT_ASCII_ARB, -1, ""));
    FAILS(GL_INVALID_ENUM, of_program(VERTEX, GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB));
    GLint limit = of_program(VERTEX, GL_MAX_PROGRAM_ENV_PARAMETERS_ARB);
    FAILS(GL_INVALID_VALUE, glProgramEnvParameter4fvARB(VERTEX, limit, zeros));
    FAILS(GL_INVALID_VALUE, glProgramEnvParameters4fvEXT(VERTEX, limit - 1, 2, zeros));
    FAILS(GL_INVALID_VALUE, glProgramLocalParameters4fvEXT(VERTEX, ~0u, 2, zeros));
    FAILS(GL_INVALID_VALUE, glProgramLocalParameters4fvEXT(VERTEX, 0, -1, zeros));
}
