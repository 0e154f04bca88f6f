/* Shaders in the pipeline, and at their limits. */
#include <pthread.h>

#include "shaders.h"

CASE(either_stage_pairs_with_the_fixed_function) {
    use_shaders("void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color.bgra; }", NULL);
    glColor3f(1, 0, 0);
    fill();
    CHECK_PIXEL(5, 5, 0, 0, 255, 255);
    use_shaders(NULL, "void main() { gl_FragColor = gl_Color.grba; }");
    fill();
    CHECK_PIXEL(5, 5, 0, 255, 0, 255);
}

CASE(ftransform_gives_the_depths_of_the_fixed_function) {
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glFrustum(-1, 1, -1, 1, 1, 30);
    glTranslatef(0.1f, 0.2f, -2.3f);
    glRotatef(50, 1, 0.7f, 0.2f);
    fill();
    int covered = count_pixels(255, 255, 255, 255);
    use_shaders("void main() { gl_Position = ftransform(); }", GREEN_FRAGMENT);
    glDepthFunc(GL_EQUAL);
    fill();
    CHECK(covered > 0 && count_pixels(0, 255, 0, 255) == covered);
}

CASE(built_in_state_can_be_indexed_for_each_pixel) {
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){0, 1, 0, 1});
    glLightfv(GL_LIGHT2, GL_DIFFUSE, (GLfloat[]){0, 0, 1, 1});
    use_shaders(NULL, "void main() { gl_FragColor = gl_LightSource[int(gl_FragCoord.x)].diffuse; }");
    fill();
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK_PIXEL(1, 0, 0, 255, 0, 255);
    CHECK_PIXEL(2, 0, 0, 0, 255, 255);
}

CASE(discarded_neighbours_leave_derivatives_alone) {
    use_shaders(NULL, "void main() {"
                      "    if (mod(gl_FragCoord.x, 2.0) < 1.0) discard;"
                      "    float y = exp2(log2(gl_FragCoord.x)) + 0.0001 * sin(gl_FragCoord.x);"
                      "    gl_FragColor = vec4(0.0, dFdx(y), dFdy(y), 1.0);"
                      "}");
    fill();
    CHECK_INT(count_pixels(0, 255, 0, 255), SIZE * SIZE / 2);
}

CASE(a_varying_that_no_running_code_sets_reads_zero) {
    use_shaders("varying vec4 v; void never() { v = vec4(1.0); }" PLAIN_VERTEX,
                "varying vec4 v; void main() { gl_FragColor = 1.0 - v; }");
    fill();
    CHECK_PIXEL(5, 5, 255, 255, 255, 255);
}

CASE(several_objects_make_one_stage) {
    GLuint program = glCreateProgram();
    attach(program, GL_FRAGMENT_SHADER, "float level; void lift(); void main() { lift(); gl_FragColor = vec4(level); }");
    attach(program, GL_FRAGMENT_SHADER, "float level = 0.2; void lift() { level *= 3.0; }");
    link_and_use(program);
    fill();
    CHECK_PIXEL(5, 5, 153, 153, 153, 153);
}

CASE(an_endless_loop_ends) {
    use_shaders("void main() { gl_Position = gl_Vertex; while (gl_Vertex.w > 0.0) gl_FrontColor.g += 1.0; }",
                "void main() { for (;;) gl_FragColor += gl_Color; }");
    glViewport(0, 0, 8, 8);
    fill();
    CHECK_RECT(0, 0, 8, 8, 0, 255, 0, 0);
}

static void *draw_deep_shaders(void *unused) {
    enum { DEPTH = 4000, TOO_DEEP = 200000 };
    static char source[64 * DEPTH + TOO_DEEP];
    open_context(SIZE, SIZE, NULL);
    char *end = source + sprintf(source, "void main() { float x = gl_FragCoord.x;");
    for (int i = 0; i < DEPTH; i++) end += sprintf(end, "if (x > %d.0) x = sin(x); else ", 100 + i);
    sprintf(end, "x = 1.0; gl_FragColor = vec4(x); }");
    use_shaders(PLAIN_VERTEX, source);
    fill();
    CHECK_RECT(0, 0, SIZE, SIZE, 255, 255, 255, 255);

    end = source + sprintf(source, "float x = ");
    memset(end, '(', TOO_DEEP);
    end[TOO_DEEP] = 0;
    CHECK(strstr(info_log(compile(GL_VERTEX_SHADER, source)), "nested deeper than the limit"));
    OSMesaDestroyContext(OSMesaGetCurrentContext());
    return unused;
}

BARE_CASE(deep_shaders_need_little_of_the_callers_stack) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 256 * 1024);
    REQUIRE(pthread_create(&thread, &attributes, draw_deep_shaders, NULL) == 0);
    pthread_join(thread, NULL);
}

CASE(a_material_inside_a_primitive_waits_for_its_end) {
    use_shaders("void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_FrontMaterial.ambient; }",
                "void main() { gl_FragColor = gl_Color; }");
    glMaterialfv(GL_FRONT, GL_AMBIENT, (float[]){0, 1, 0, 1});
    glBegin(GL_TRIANGLES);
    glMaterialfv(GL_FRONT, GL_AMBIENT, (float[]){1, 0, 0, 1});
    glVertex2f(-1, -1), glVertex2f(3, -1), glVertex2f(-1, 3);
    glEnd();
    CHECK_PIXEL(5, 5, 0, 255, 0, 255);
    fill();
    CHECK_PIXEL(5, 5, 255, 0, 0, 255);
}

CASE(attribute_zero_has_a_current_value) {
    GLuint program = use_shaders("attribute vec4 color, place; void main() { gl_Position = place; gl_FrontColor = color; }",
                                 "void main() { gl_FragColor = gl_Color; }");
    REQUIRE(glGetAttribLocation(program, "color") == 0);
    glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, 0, (float[]){-1, -1, 3, -1, -1, 3});
    glEnableVertexAttribArray(1);
    glVertexAttrib3f(0, 0, 0, 1);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_PIXEL(5, 5, 0, 0, 255, 255);
}

CASE(picking_goes_by_where_the_vertex_shader_puts_things) {
    GLuint hits[8];
    use_shaders("void main() { gl_Position = gl_Vertex - vec4(10, 0, 0, 0); }", "void main() { gl_FragColor = vec4(1); }");
    glSelectBuffer(COUNT(hits), hits), glRenderMode(GL_SELECT);
    glPushName(1), glRectf(-1, -1, 1, 1);
    glLoadName(2), glRectf(9, -1, 11, 1);
    CHECK_INT(glRenderMode(GL_RENDER), 1);
    CHECK_INT(hits[3], 2);
}

CASE(a_product_has_the_same_bits_at_run_time_as_in_a_constant_expression) {
    for (int whole = 1; whole < 16; whole++) {
        char source[256];
        snprintf(source, sizeof source,
                 "const float folded = float(%d) * 0.1 * 0.7;"
                 "void main() { gl_FragColor = vec4(float(int(gl_FragCoord.x)) * 0.1 * 0.7 == folded); }",
                 whole);
        use_shaders(NULL, source);
        fill();
        CHECK_PIXEL(whole, 0, 255, 255, 255, 255);
    }
}
