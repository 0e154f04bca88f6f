/* scenes                               lists the scenes, each after its group
 * scenes NAME SECONDS [SCALE [PPM]]    prints frames a second and peak memory in KiB, and saves a frame
 *
 * With 0 seconds, it times one frame from the start of the program. */
#include <GL/glx.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "scenes.h"

int scale = 1;
static unsigned random_state;

float random_fraction(void) {
    random_state = random_state * 747796405u + 2891336453u;
    return (random_state >> 8) / (float)(1 << 24);
}

const GLubyte *pattern(void) {
    static GLubyte texels[2 * PATTERN_SIDE][PATTERN_SIDE][4];
    if (texels[0][0][3]) return **texels;
    GLubyte wave[256];
    for (int i = 0; i < 256; i++) wave[i] = 140 + 110 * sin(i * M_PI / 128);
    for (int y = 0; y < 2 * PATTERN_SIDE; y++)
        for (int x = 0; x < PATTERN_SIDE; x++)
            for (int channel = 0; channel < 4; channel++)
                texels[y][x][channel] = wave[(x * (channel + 1) + y * (4 - channel)) % 256];
    return **texels;
}

void use_perspective(void) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -.75, .75, 2, 60);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_DEPTH_TEST);
}

void use_window_coordinates(void) { glOrtho(0, WIDTH, 0, HEIGHT, -1, 1); }

void textured_rectangle(float x, float y, float width, float height, float repeats) {
    static const float corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        const float *corner = corners[i];
        glTexCoord3f(corner[0] * repeats, corner[1] * repeats, corner[0]);
        glMultiTexCoord2fv(GL_TEXTURE1, corner);
        glVertex2f(x + corner[0] * width, y + corner[1] * height);
    }
    glEnd();
}

static double seconds_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

static void fail(const char *message) {
    fprintf(stderr, "%s\n", message);
    exit(1);
}

/* Not getrusage's figure, which counts what the parent had before it forked. */
static long peak_kib(void) {
    FILE *status = fopen("/proc/self/status", "r");
    long peak = 0;
    for (char line[256]; status && !peak && fgets(line, sizeof line, status);) sscanf(line, "VmHWM: %ld", &peak);
    if (status) fclose(status);
    return peak;
}

static Window open_window(Display *display, bool multisampled) {
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8,
                    GLX_SAMPLES, multisampled ? 4 : 0, None};
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wanted);
    if (!visual) fail("there is no visual");
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, WIDTH, HEIGHT, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    XSync(display, False);
    if (!glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True))) fail("there is no context");
    return window;
}

static void draw(const struct scene *scene, int frame) {
    random_state = 1;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    scene->draw(frame);
}

static void save(const char *path) {
    static GLubyte rows[HEIGHT][WIDTH][3];
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, rows);
    FILE *file = fopen(path, "wb");
    if (!file) fail("the picture cannot be written");
    fprintf(file, "P6 %d %d 255\n", WIDTH, HEIGHT);
    for (int y = HEIGHT - 1; y >= 0; y--) fwrite(rows[y], sizeof rows[y], 1, file);
    fclose(file);
}

static void measure(const struct scene *scene, double seconds, const char *picture) {
    double start = seconds_now();
    Display *display = XOpenDisplay(NULL);
    if (!display) fail("there is no display");
    Window window = open_window(display, scene->multisampled);
    scene->set_up();
    draw(scene, 0), glXSwapBuffers(display, window), glFinish();
    int frames = 1;
    if (seconds > 0)
        for (frames = 0, start = seconds_now(); seconds_now() - start < seconds; glXSwapBuffers(display, window))
            draw(scene, ++frames);
    glFinish(), XSync(display, False);
    double rate = frames / (seconds_now() - start);
    long peak = peak_kib();
    if (picture) draw(scene, 0), save(picture);
    if (glGetError() != GL_NO_ERROR) fail("there was a GL error");
    printf("%.3f %ld\n", rate, peak);
}

int main(int argc, char **argv) {
    const char *group_names[] = {"geometry", "fill", "pixels"};
    const struct scene *groups[] = {GEOMETRY_SCENES, FILL_SCENES, PIXEL_SCENES};
    if (argc > 3) scale = atoi(argv[3]);
    for (int group = 0; group < 3; group++)
        for (const struct scene *scene = groups[group]; scene->name; scene++)
            if (argc < 3) printf("%s %s\n", group_names[group], scene->name);
            else if (!strcmp(scene->name, argv[1])) return measure(scene, atof(argv[2]), argc > 4 ? argv[4] : NULL), 0;
    if (argc >= 3) fail("there is no such scene");
}
