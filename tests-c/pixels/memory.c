/* Where pixels are: the storage modes, pixel buffers, display lists, and the ends of the program's memory. */
#include "pixels.h"

static const GLubyte *counting(void) {
    static GLubyte bytes[256];
    for (int i = 0; i < 256; i++) bytes[i] = i;
    return bytes;
}

CASE(rows_start_at_the_alignment) {
    for (int alignment = 1; alignment <= 8; alignment *= 2) {
        int stride = (3 + alignment - 1) / alignment * alignment;
        glPixelStorei(GL_UNPACK_ALIGNMENT, alignment);
        define_2d(GL_RGB, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, counting());
        CHECK_TEXELS(GL_TEXTURE_2D, GL_RGB, 0, 1, 2, stride, stride + 1, stride + 2);
    }
    REFUSED(GL_INVALID_VALUE, glPixelStorei(GL_UNPACK_ALIGNMENT, 3));
    REFUSED(GL_INVALID_VALUE, glPixelStorei(GL_PACK_ROW_LENGTH, -1));
    REFUSED(GL_INVALID_ENUM, glPixelStorei(GL_RED_SCALE, 1));
}

CASE(skips_and_lengths_select_a_part) {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 8), glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 5);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3), glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 2);
    define_1d(GL_ALPHA, 2, GL_ALPHA, GL_UNSIGNED_BYTE, counting());
    CHECK_TEXELS(GL_TEXTURE_1D, GL_ALPHA, 11, 12);
    define_2d(GL_ALPHA, 2, 2, GL_ALPHA, GL_UNSIGNED_BYTE, counting());
    CHECK_TEXELS(GL_TEXTURE_2D, GL_ALPHA, 11, 12, 19, 20);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_ALPHA, 1, 2, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, counting());
    CHECK_TEXELS(GL_TEXTURE_3D, GL_ALPHA, 91, 99, 131, 139);
}

CASE(packing_writes_the_pixels_and_nothing_between_them) {
    GLubyte result[32] = {0};
    glTexImage3D(GL_TEXTURE_3D, 0, GL_ALPHA, 1, 2, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, counting() + 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 2), glPixelStorei(GL_PACK_ROW_LENGTH, 2), glPixelStorei(GL_PACK_IMAGE_HEIGHT, 3);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1), glPixelStorei(GL_PACK_SKIP_ROWS, 1), glPixelStorei(GL_PACK_SKIP_IMAGES, 1);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, result);
    CHECK_BYTES(result, ((GLubyte[32]){[9] = 1, [11] = 5, [15] = 9, [17] = 13}), 32);
}

CASE(swapping_acts_on_each_element_or_packed_word) {
    glPixelStorei(GL_UNPACK_SWAP_BYTES, 1);
    define_1d(GL_RG16, 1, GL_RG, GL_UNSIGNED_SHORT, SHORTS(0x1234, 0x5678));
    CHECK_BYTES(texels(GL_TEXTURE_1D, 0, GL_RG, GL_UNSIGNED_SHORT), SHORTS(0x3412, 0x7856), 4);
    define_1d(GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, WORDS(0x01020304));
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RGBA, 4, 3, 2, 1);
    define_1d(GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(255, 2, 3, 4));
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RGBA, 255, 2, 3, 4);
    glPixelStorei(GL_PACK_SWAP_BYTES, 1);
    CHECK_BYTES(texels(GL_TEXTURE_1D, 0, GL_RED, GL_FLOAT), WORDS(0x803F), 4);
}

CASE(nothing_is_touched_past_the_last_pixel) {
    size_t page = GUARDED_BYTES;
    GLubyte *end = map_guarded_page() + page;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8), glPixelStorei(GL_PACK_ALIGNMENT, 8);
    glWindowPos2i(0, 0);
    for (int width = 1; width < 50; width++) {
        GLubyte *pixels = end - (3 * width + 7) / 8 * 8 - 3 * width;
        memset(end - page, width, page);
        define_2d(GL_RGBA, width, 2, GL_BGR, GL_UNSIGNED_BYTE, pixels);
        glDrawPixels(width, 2, GL_RGB, GL_UNSIGNED_BYTE, pixels);
        glBitmap(width, 1, 0, -9, 0, 0, end - (width + 7) / 8);
        end[-1] = 0, glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, pixels), CHECK_INT(end[-1], width);
        end[-1] = 0, glReadPixels(0, 0, width, 2, GL_BGR, GL_UNSIGNED_BYTE, pixels), CHECK_INT(end[-1], width);
    }
}

CASE(with_a_buffer_bound_the_pointer_is_an_offset) {
    GLubyte result[8];
    GLuint buffer = bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 8, counting());
    define_1d(GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_TEXELS(GL_TEXTURE_1D, GL_RGBA, 0, 1, 2, 3);
    define_2d(GL_RGB, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, (void *)5);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_RGB, 5, 6, 7);

    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGR, GL_UNSIGNED_BYTE, (void *)1);
    REFUSED(GL_INVALID_OPERATION, glGetTexImage(GL_TEXTURE_2D, 0, GL_BGR, GL_UNSIGNED_BYTE, (void *)6));
    REFUSED(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RED, GL_SHORT, (void *)1));
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, 8, result);
    CHECK_BYTES(result, BYTES(0, 7, 6, 5, 4, 5, 6, 7), 8);
    glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY);
    REFUSED(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RED, GL_SHORT, NULL));
}

CASE(a_list_unpacks_when_compiled_and_transfers_when_run) {
    GLushort data[] = {0, 0x00C8, 0x0064};
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1), glPixelStorei(GL_UNPACK_SWAP_BYTES, 1);
    glNewList(1, GL_COMPILE);
    define_1d(GL_ALPHA, 2, GL_ALPHA, GL_UNSIGNED_SHORT, data);
    glEndList();
    CHECK_INT(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 0);
    memset(data, 0, sizeof data);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 9), glPixelStorei(GL_UNPACK_SWAP_BYTES, 0);
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 1, NULL);
    glPixelTransferf(GL_ALPHA_SCALE, .5f);
    glCallList(1);
    CHECK_TEXELS(GL_TEXTURE_1D, GL_ALPHA, 100, 50);
}

CASE(a_list_copies_from_the_unpack_buffer_when_compiled) {
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 8, counting());
    glNewList(1, GL_COMPILE);
    define_2d(GL_ALPHA, 2, 2, GL_ALPHA, GL_UNSIGNED_BYTE, (void *)2);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, (void *)5);
    glEndList();
    glBufferData(GL_PIXEL_UNPACK_BUFFER, 8, counting() + 100, GL_STREAM_DRAW);
    glCallList(1);
    CHECK_TEXELS(GL_TEXTURE_2D, GL_ALPHA, 5, 3, 6, 7);
}

CASE(a_list_runs_proxies_at_once_and_reports_errors_later) {
    glNewList(1, GL_COMPILE);
    glTexImage1D(GL_PROXY_TEXTURE_1D, 0, GL_RGB, 8, 0, GL_RGB, GL_FLOAT, NULL);
    define_2d(GL_RGB, 1 << 20, 1 << 20, GL_RGB, GL_FLOAT, counting());
    glEndList();
    CHECK_ERROR(GL_NO_ERROR);
    CHECK_INT(level_parameter(GL_PROXY_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 8);
    REFUSED(GL_INVALID_VALUE, glCallList(1));
}
