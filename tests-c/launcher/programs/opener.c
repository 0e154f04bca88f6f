/* Opens the libraries that its arguments name, with no GL linked, and prints what that did to the process. */
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <pthread.h>

#include "../../harness/proc.h"

#define FIND(name) ((__typeof__(name) *)dlsym(library, #name))

static void *draw_and_close(void *library) {
    static GLubyte pixels[256 * 256 * 4];
    FIND(OSMesaMakeCurrent)(FIND(OSMesaCreateContext)(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 256, 256);
    FIND(glRecti)(-1, -1, 1, 1);
    FIND(glFinish)();
    printf("%.7s drew %d\n", FIND(glGetString)(GL_RENDERER), pixels[0]);
    dlclose(library);
    return NULL;
}

int main(int argc, char **argv) {
    void *first = dlopen(argv[1], RTLD_NOW);
    if (!first) return puts(dlerror());
    int instances = 1;
    for (int i = 2; i < argc; i++) instances += dlopen(argv[i], RTLD_NOW) != first;
    printf("%d instance, %d thread, %d of X11\n", instances, count_threads(), count_mappings("libX11"));
    pthread_t thread;
    pthread_create(&thread, NULL, draw_and_close, first);
    pthread_join(thread, NULL);
    printf("%s\n", dlopen(argv[1], RTLD_NOW | RTLD_NOLOAD) ? "still loaded" : "unloaded");
}
