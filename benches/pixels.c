/* Scenes that move rectangles of pixels. */
#include "scenes.h"

static const GLubyte *scrolled_pattern(int frame) { return pattern() + frame % 64 * 4 * PATTERN_SIDE; }

static void video(void) {
    use_window_coordinates(), glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 768, 576, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, PATTERN_SIDE);
}

static void draw_video(int frame) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 768, 576, GL_BGRA, GL_UNSIGNED_BYTE, scrolled_pattern(frame));
    textured_rectangle(0, 0, WIDTH, HEIGHT, 1);
}

static void draw_and_read(int frame) {
    static GLubyte picture[HEIGHT][WIDTH][3];
    glWindowPos2i(0, 0), glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, scrolled_pattern(frame));
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, picture);
}

static void draw_zoomed(int frame) {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, PATTERN_SIDE), glPixelZoom(4, 4);
    glWindowPos2i(0, 0), glDrawPixels(WIDTH / 4, HEIGHT / 4, GL_RGBA, GL_UNSIGNED_BYTE, scrolled_pattern(frame));
}

static void draw_text(int frame) {
    for (int line = 0; line < HEIGHT / 16; line++) {
        glWindowPos2i(frame % 8, 16 * line);
        for (int letter = 0; letter < 120; letter++) glBitmap(8, 13, 0, 0, 8, 0, pattern() + (line + letter) * 52);
    }
}

/* As games do for reflections and blur. */
static void draw_copies(int frame) {
    draw_video(frame);
    glBindTexture(GL_TEXTURE_2D, 1), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    for (int i = 0; i < 4; i++) {
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 64 * i, 0, 512, 512, 0);
        textured_rectangle(200 * i, 100 * i, 256, 256, 1);
    }
    glBindTexture(GL_TEXTURE_2D, 0);
}

/* As Quake does for its light maps: small changes to a texture that is in use. */
static void draw_updates(int frame) {
    for (int i = 0; i < 200; i++) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, i % 8 * 16, i / 8 % 8 * 16, 16, 16, GL_RGBA, GL_UNSIGNED_BYTE,
                        scrolled_pattern(frame) + 4 * i);
        textured_rectangle(i % 16 * 64, i / 16 * 58, 64, 58, 1);
    }
}

static void small_texture(void) {
    video();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 128, 128, 0, GL_RGBA, GL_UNSIGNED_BYTE, pattern());
}

const struct scene PIXEL_SCENES[] = {
    {"video", video, draw_video, false},
    {"draw-and-read", use_window_coordinates, draw_and_read, false},
    {"pixel-zoom", use_window_coordinates, draw_zoomed, false},
    {"text", use_window_coordinates, draw_text, false},
    {"copy-to-texture", video, draw_copies, false},
    {"texture-updates", small_texture, draw_updates, false},
    {0},
};
