#include <sys/wait.h>
#include <unistd.h>

#include "winsys/window.h"

X_CASE(a_forked_child_draws_off_screen_while_the_parent_keeps_its_window) {
    Window window = OPEN_GL_WINDOW(GLX_RGBA, GLX_DOUBLEBUFFER);
    clear_to(RED);
    glXSwapBuffers(display, window);
    clear_to(RED);
    pid_t child = fork();
    if (child == 0) {
        open_context(SIZE, SIZE, NULL);
        clear_to(BLUE);
        CHECK_RECT(0, 0, SIZE, SIZE, 0, 0, 255, 255);
        end_case();
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && status == 0);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    CHECK_INT(x_pixel(window, 1, 1), GREEN);
}
