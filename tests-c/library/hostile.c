/* Whatever a program gives us, the next frame is right. */
#include <float.h>

#include "glsl/shaders.h"

static void check_next_frame(void) {
    while (glGetError()) {}
    glPopClientAttrib(), glPopAttrib(), glUseProgram(0), glLoadIdentity();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColor3f(0, 1, 0), glRectf(-1, -1, 0, 1);
    CHECK_RECT(0, 0, SIZE / 2, SIZE, 0, 255, 0, 255);
    CHECK_RECT(SIZE / 2, 0, SIZE / 2, SIZE, 0, 0, 0, 0);
}

static void save_state(void) { glPushAttrib(GL_ALL_ATTRIB_BITS), glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS); }

static void use_mipmapped_texture(GLuint name) {
    static const GLubyte texels[16][16][4] = {{{255, 0, 0, 255}}};
    glBindTexture(GL_TEXTURE_2D, name), glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
}

CASE(vertices_that_are_not_numbers_or_are_huge) {
    const float odd[] = {NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, 1e19f, -3e9f, 1e-42f, 0, .5f, -.7f};
    const GLenum states[] = {GL_DEPTH_TEST, GL_LIGHTING, GL_FOG, GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_DEPTH_CLAMP,
                             GL_POLYGON_OFFSET_FILL, GL_POINT_SMOOTH, GL_POLYGON_SMOOTH, GL_CLIP_PLANE0};
    unsigned next = 1;
    for (size_t state = 0; state < COUNT(states); state++) {
        save_state(), use_mipmapped_texture(1), glEnable(states[state]), glPolygonOffset(1e30f, NAN);
        for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
            glBegin(mode);
            for (int vertex = 0; vertex < 120; vertex++) {
                float values[8];
                for (int i = 0; i < 8; i++) values[i] = odd[((next = next * 69069 + 1) >> 16) % COUNT(odd)];
                glTexCoord4fv(values + 4), glColor4fv(values + 3), glNormal3fv(values + 2);
                vertex % 3 ? glVertex2fv(values) : glVertex4fv(values);
            }
            glEnd();
        }
        glRasterPos2f(NAN, 1e30f), glWindowPos2f(-FLT_MAX, NAN), glPixelZoom(INFINITY, NAN);
        glDrawPixels(1, 1, GL_RED, GL_FLOAT, odd), glBitmap(1, 1, NAN, FLT_MAX, INFINITY, 0, (GLubyte[]){255});
        CHECK_ERROR(GL_NO_ERROR);
        check_next_frame();
    }
}

CASE(indices_past_the_end_of_a_buffer) {
    save_state();
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ARRAY_BUFFER, 16, (float[]){1, 0, 1, 1}, GL_STATIC_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 24, (GLuint[]){0, 1, 2, 0x7fffffff, 0xffffffff, 1 << 29}, GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, NULL);
    glDrawElements(GL_TRIANGLES, 600, GL_UNSIGNED_INT, NULL);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, (void *)-4);
    glDrawArrays(GL_TRIANGLES, 0x7ffffff0, 9000);
    glVertexPointer(4, GL_DOUBLE, 0x7fffffff, (void *)-8), glDrawArrays(GL_LINES, 5, 90);
    CHECK_ERROR(GL_NO_ERROR);
    check_next_frame();
}

CASE(lists_that_call_themselves) {
    save_state();
    glNewList(1, GL_COMPILE), glTranslatef(1, 0, 0), glCallList(1), glEndList();
    glCallList(1);
    CHECK_GET_FLOATS(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 64, 0, 0, 1);
    /* Cut off only by depth, this would make 2^64 calls. */
    glNewList(2, GL_COMPILE), glCallList(3), glCallList(3), glEndList();
    glNewList(3, GL_COMPILE), glCallList(2), glRectf(0, 0, .1f, .1f), glCallList(2), glEndList();
    glCallList(2);
    check_next_frame();
}

CASE(objects_deleted_while_their_draws_are_queued) {
    save_state();
    GLuint one = 1, program = use_shaders(PLAIN_VERTEX, "uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(0.01)); }");
    use_mipmapped_texture(1), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, 24, (float[]){-1, -1, 3, -1, -1, 3}, GL_STATIC_DRAW);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, NULL);
    glNewList(1, GL_COMPILE), fill(), glEndList();
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glDrawArrays(GL_TRIANGLES, 0, 3), glCallList(1);
    glBindFramebuffer(GL_FRAMEBUFFER, 1), glBindRenderbuffer(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 300, 300);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    fill();
    glDeleteRenderbuffers(1, &one), glDeleteFramebuffers(1, &one), glDeleteTextures(1, &one), glDeleteBuffers(1, &one);
    glDeleteQueries(1, &one), glDeleteLists(1, 1), glDeleteProgram(program), glUseProgram(0);
    CHECK_ERROR(GL_NO_ERROR);
    CHECK_RECT(0, 0, SIZE, SIZE, 255, 0, 0, 255);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    check_next_frame();
}

CASE(a_scissor_box_at_the_end_of_the_integers) {
    const GLint corners[] = {INT32_MIN, INT32_MAX};
    for (int i = 0; i < 4; i++) {
        save_state(), glEnable(GL_SCISSOR_TEST), glScissor(corners[i % 2], corners[i / 2], 0, 0);
        glBegin(GL_TRIANGLES);
        for (int vertex = 0; vertex < 48; vertex++) glVertex2f(vertex % 3 == 1, vertex % 3 == 2);
        glEnd();
        CHECK_INT(count_pixels(255, 255, 255, 255), 0);
        CHECK_ERROR(GL_NO_ERROR);
        check_next_frame();
    }
}
