#include <sys/wait.h>
#include <unistd.h>

#include "scene.h"

BARE_CASE(both_processes_draw_after_a_fork) {
    setenv("RELICGL_THREADS", "4", 1);
    draw_expected();
    for (int round = 0; round < 5; round++) {
        start_scene();
        glFlush();
        pid_t child = fork();
        if (child == 0) {
            alarm(10);
            bool in_inherited_context = draws_the_same();
            open_context(SIDE, SIDE, NULL);
            _exit(!(in_inherited_context && draws_the_same()));
        }
        CHECK(draws_the_same());
        int status = -1;
        waitpid(child, &status, 0);
        CHECK_INT(status, 0);
    }
}
