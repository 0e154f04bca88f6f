/* For cases whose programs leave a PNG. They need the line `// pkg-config: libpng`. */
#ifndef PICTURES_H
#define PICTURES_H

#include <png.h>
#include <unistd.h>

#include "shell.h"

struct picture {
    int width, height;
    unsigned char *pixels;
};

/* Runs a command that must succeed and write the file $PICTURE. */
static inline struct picture picture_from(const char *command) {
    char path[] = "/tmp/relicgl-picture-XXXXXX";
    close(mkstemp(path));
    setenv("PICTURE", path, 1);
    CHECK_OUTCOME(shell("%s", command), 0, "");
    png_image image = {.version = PNG_IMAGE_VERSION};
    bool is_readable = png_image_begin_read_from_file(&image, path);
    unlink(path);
    REQUIRE(is_readable);
    image.format = PNG_FORMAT_RGB;
    struct picture picture = {image.width, image.height, malloc(PNG_IMAGE_SIZE(image))};
    REQUIRE(png_image_finish_read(&image, NULL, picture.pixels, 0, NULL));
    return picture;
}

/* As 0xRRGGBB, with y from the top. */
static inline int color_at(struct picture picture, int x, int y) {
    const unsigned char *pixel = picture.pixels + 3 * (y * picture.width + x);
    return pixel[0] << 16 | pixel[1] << 8 | pixel[2];
}

#endif
