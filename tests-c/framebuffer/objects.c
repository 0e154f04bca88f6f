/* Framebuffer objects, renderbuffers, and the choice of buffers. */
#include "objects.h"

static GLint attachment_parameter(GLenum point, GLenum name) {
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, &value);
    return value;
}

static GLint renderbuffer_parameter(GLenum name) {
    GLint value = -1;
    glGetRenderbufferParameteriv(GL_RENDERBUFFER, name, &value);
    return value;
}

CASE(an_object_takes_the_drawing_and_leaves_the_window_alone) {
    clear_color(0, 0, 1, 1);
    GLuint object = bind_new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIZE, SIZE, NULL);
    fill_viewport(0, 1, 0, 1);
    glDeleteFramebuffers(1, &object);
    CHECK_GET(GL_READ_FRAMEBUFFER_BINDING, 0);
    CHECK_RECT(0, 0, SIZE, SIZE, 0, 0, 255, 255);
    glEnable(GL_TEXTURE_2D);
    fill_viewport(1, 1, 1, 1);
    CHECK_RECT(0, 0, SIZE, SIZE, 0, 255, 0, 255);
}

CASE(each_rule_of_completeness_has_its_status) {
    bind_new_framebuffer();
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 4, 0);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_DEPTH_COMPONENT, 4, 4, 0);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attach_texture(GL_COLOR_ATTACHMENT0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, NULL);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH_COMPONENT24, 4, 4, 0);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 4, 4, 2);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
}

CASE(an_incomplete_framebuffer_refuses_all_use) {
    GLubyte pixel[4];
    bind_new_framebuffer();
    FAILS(GL_INVALID_FRAMEBUFFER_OPERATION, glClear(GL_COLOR_BUFFER_BIT));
    FAILS(GL_INVALID_FRAMEBUFFER_OPERATION, glRectf(0, 0, 1, 1));
    FAILS(GL_INVALID_FRAMEBUFFER_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel));
    FAILS(GL_INVALID_FRAMEBUFFER_OPERATION, glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel));
    FAILS(GL_INVALID_FRAMEBUFFER_OPERATION, glBlitFramebuffer(0, 0, 1, 1, 1, 1, 2, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST));
}

CASE(each_format_keeps_only_its_channels) {
    static const struct {
        GLenum format;
        int red, green, blue, alpha;
    } formats[] = {
        {GL_ALPHA8, 0, 0, 0, 204},          {GL_LUMINANCE16, 51, 0, 0, 255},       {GL_LUMINANCE_ALPHA, 51, 0, 0, 204},
        {GL_INTENSITY32F_ARB, 51, 0, 0, 255}, {GL_R8, 51, 0, 0, 255},              {GL_RG16F, 51, 102, 0, 255},
        {GL_RGB5, 51, 102, 153, 255},       {GL_SRGB8_ALPHA8, 51, 102, 153, 204}, {GL_RGBA16, 51, 102, 153, 204},
    };
    bind_new_framebuffer();
    for (size_t i = 0; i < COUNT(formats); i++) {
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, formats[i].format, 9, 5, 0);
        clear_color(0.2f, 0.4f, 0.6f, 0.8f);
        CHECK_RECT(0, 0, 9, 5, formats[i].red, formats[i].green, formats[i].blue, formats[i].alpha);
        clear_color(0, 0, 0, 0);
        fill_viewport(0.2f, 0.4f, 0.6f, 0.8f);
        CHECK_RECT(0, 0, 9, 5, formats[i].red, formats[i].green, formats[i].blue, formats[i].alpha);
    }
}

CASE(drawing_follows_a_texture_that_is_replaced) {
    static const GLubyte red[4] = {255, 0, 0, 255};
    bind_new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, 2, 2, NULL);
    fill_viewport(0, 1, 0, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    fill_viewport(0, 0, 1, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    fill_viewport(0, 1, 0, 0);
    CHECK_PIXEL(0, 0, 255, 255, 0, 255);
    CHECK_PIXEL(7, 7, 0, 255, 255, 255);
}

CASE(a_slice_or_a_face_is_drawn_to_alone) {
    GLubyte texels[3][4] = {{0}};
    bind_new_framebuffer();
    glBindTexture(GL_TEXTURE_3D, 1);
    glTexImage3D(GL_TEXTURE_3D, 1, GL_RGBA8, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 1, 1);
    fill_viewport(1, 0, 1, 1);
    glGetTexImage(GL_TEXTURE_3D, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_BYTES(texels, ((GLubyte[12]){0, 0, 0, 0, 255, 0, 255, 255}), 12);
    glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, 1, 1, 3);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);

    glBindTexture(GL_TEXTURE_CUBE_MAP, 2);
    glTexImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 2, 0);
    clear_color(0, 1, 0, 1);
    glGetTexImage(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK_BYTES(texels, ((GLubyte[]){0, 255, 0, 255}), 4);
    CHECK_ENUM(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE),
               GL_TEXTURE_CUBE_MAP_NEGATIVE_Y);
}

CASE(images_of_mixed_sizes_are_drawn_where_they_all_overlap) {
    static const GLubyte zeros[8 * 8 * 4];
    bind_new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, 8, 8, zeros);
    attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 4, 20, 0);
    fill_viewport(1, 1, 1, 1);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
    CHECK_RECT(0, 0, 4, 8, 255, 255, 255, 255);
    CHECK_RECT(4, 0, 4, 8, 0, 0, 0, 0);
}

CASE(every_draw_buffer_gets_the_colour) {
    static const GLenum buffers[] = {GL_COLOR_ATTACHMENT7, GL_NONE, GL_COLOR_ATTACHMENT1};
    bind_new_framebuffer();
    for (int i = 0; i < 8; i++) attach_texture(GL_COLOR_ATTACHMENT0 + i, GL_RGBA8, 1, 1, (GLubyte[4]){0});
    glDrawBuffers(3, buffers);
    CHECK_GET(GL_DRAW_BUFFER2, GL_COLOR_ATTACHMENT1);
    fill_viewport(1, 0, 0, 0);
    for (int i = 0; i < 8; i++) {
        glReadBuffer(GL_COLOR_ATTACHMENT0 + i);
        CHECK_PIXEL(0, 0, i == 1 || i == 7 ? 255 : 0, 0, 0, 0);
    }
}

CASE(each_framebuffer_has_its_own_choice_of_buffers) {
    GLuint object = bind_new_framebuffer();
    glDrawBuffer(GL_COLOR_ATTACHMENT3);
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_PIXEL_MODE_BIT);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glPopAttrib();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    CHECK_GET(GL_DRAW_BUFFER, GL_FRONT);
    CHECK_GET(GL_READ_BUFFER, GL_COLOR_ATTACHMENT0);
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, object);
    glPopAttrib();
    CHECK_GET(GL_DRAW_BUFFER, GL_COLOR_ATTACHMENT3);
}

CASE(a_deleted_image_leaves_only_the_bound_framebuffer) {
    GLuint other = bind_new_framebuffer();
    GLuint renderbuffer = attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 4, 0);
    bind_new_framebuffer();
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    GLuint texture = attach_texture(GL_COLOR_ATTACHMENT1, GL_RGBA8, 4, 4, NULL);
    clear_color(0, 1, 1, 1);
    glDeleteRenderbuffers(1, &renderbuffer);
    glDeleteTextures(1, &texture);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    CHECK_GET(GL_RENDERBUFFER_BINDING, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, other);
    CHECK_RECT(0, 0, 4, 4, 0, 255, 255, 255);
}

CASE(another_context_of_the_group_sees_the_objects) {
    GLuint object = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 4, 0);
    clear_color(1, 1, 0, 1);
    glFinish();
    open_context(1, 1, OSMesaGetCurrentContext());
    glBindFramebufferEXT(GL_FRAMEBUFFER, object);
    CHECK_RECT(0, 0, 4, 4, 255, 255, 0, 255);
}

CASE(queries_describe_the_bound_framebuffer) {
    CHECK_ENUM(attachment_parameter(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    CHECK_ENUM(attachment_parameter(GL_BACK_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
    CHECK_INT(attachment_parameter(GL_STENCIL, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE), 8);
    CHECK_GET(GL_ACCUM_RED_BITS, 16);

    bind_new_framebuffer();
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH24_STENCIL8, 5, 6, 1);
    GLuint color = attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RG32F, 5, 6, 3);
    CHECK_INT(renderbuffer_parameter(GL_RENDERBUFFER_SAMPLES), 4);
    CHECK_INT(renderbuffer_parameter(GL_RENDERBUFFER_HEIGHT), 6);
    CHECK_INT(renderbuffer_parameter(GL_RENDERBUFFER_GREEN_SIZE), 32);
    CHECK_ENUM(renderbuffer_parameter(GL_RENDERBUFFER_INTERNAL_FORMAT), GL_RG32F);
    CHECK_INT(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), color);
    CHECK_ENUM(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_FLOAT);
    CHECK_GET(GL_SAMPLES, 4);
    CHECK_GET(GL_BLUE_BITS, 0);
    CHECK_GET(GL_DEPTH_BITS, 24);
    CHECK_GET(GL_STENCIL_BITS, 0);
    CHECK_GET(GL_ACCUM_RED_BITS, 0);
}

CASE(bad_calls_are_refused) {
    FAILS(GL_INVALID_VALUE, glClear(1));
    FAILS(GL_INVALID_ENUM, glDrawBuffer(GL_RED));
    FAILS(GL_INVALID_OPERATION, glDrawBuffer(GL_BACK));
    FAILS(GL_INVALID_OPERATION, glReadBuffer(GL_COLOR_ATTACHMENT0));
    FAILS(GL_INVALID_OPERATION, glDrawBuffers(2, ((GLenum[]){GL_FRONT_LEFT, GL_FRONT_LEFT})));
    FAILS(GL_INVALID_VALUE, glDrawBuffers(9, ((GLenum[9]){0})));
    FAILS(GL_INVALID_OPERATION, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1));
    FAILS(GL_INVALID_OPERATION, glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0));
    FAILS(GL_INVALID_ENUM, glBindFramebuffer(GL_RENDERBUFFER, 1));

    bind_new_framebuffer();
    GLuint texture = attach_texture(GL_COLOR_ATTACHMENT0, GL_RGBA8, 1, 1, NULL);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 3, 3, 0);
    FAILS(GL_INVALID_OPERATION, glDrawBuffer(GL_FRONT));
    FAILS(GL_INVALID_OPERATION, glDrawBuffer(GL_COLOR_ATTACHMENT8));
    FAILS(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, GL_COMPRESSED_RGB, 1, 1));
    FAILS(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, 4, 1, 1));
    FAILS(GL_INVALID_VALUE, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 16385, 1));
    FAILS(GL_INVALID_VALUE, glRenderbufferStorageMultisample(GL_RENDERBUFFER, 5, GL_RGBA8, 1, 1));
    FAILS(GL_OUT_OF_MEMORY, glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA32F, 16384, 16384));
    CHECK_INT(renderbuffer_parameter(GL_RENDERBUFFER_WIDTH), 3);
    FAILS(GL_INVALID_OPERATION, glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 99, 0));
    FAILS(GL_INVALID_OPERATION, glFramebufferTexture1D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_1D, texture, 0));
    FAILS(GL_INVALID_VALUE, glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 15));
    FAILS(GL_INVALID_ENUM, glFramebufferTexture2D(GL_FRAMEBUFFER, GL_BACK, GL_TEXTURE_2D, texture, 0));
    FAILS(GL_INVALID_OPERATION, attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME));
    FAILS(GL_INVALID_ENUM, attachment_parameter(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL));
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
}
