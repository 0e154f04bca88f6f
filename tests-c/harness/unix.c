/* Runs a case in a forked child, with an X server if it wants one. */
#include "harness.h"
#include "platform.h"

#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static struct {
    pid_t pid;
    const char *options;
    char display[16];
} server;

void stop_server(void) {
    if (!server.options) return;
    kill(server.pid, SIGTERM);
    waitpid(server.pid, NULL, 0);
    server.options = NULL;
}

/* Neighbouring cases with the same options share a server. */
static void start_server(const char *options) {
    if (server.options && !strcmp(server.options, options)) return;
    stop_server();
    int ends[2];
    if (pipe(ends) || (server.pid = fork()) < 0) exit(2);
    if (server.pid == 0) {
        char command[256];
        snprintf(command, sizeof command, "exec Xvfb -displayfd %d -nolisten tcp -noreset -extension GLX %s 2>/dev/null",
                 ends[1], options);
        execl("/bin/sh", "sh", "-c", command, NULL);
        _exit(127);
    }
    server.options = options;
    close(ends[1]);
    FILE *answer = fdopen(ends[0], "r");
    int number;
    if (fscanf(answer, "%d", &number) != 1) {
        printf("Xvfb %s did not start\n", options);
        exit(2);
    }
    fclose(answer);
    snprintf(server.display, sizeof server.display, ":%d", number);
}

static _Noreturn void run_in_child(const struct test_case *entry) {
    alarm(CASE_SECONDS);
    entry->server_options ? setenv("DISPLAY", server.display, 1) : unsetenv("DISPLAY");
    run_here(entry);
}

bool passes(const struct test_case *entry) {
    if (entry->server_options) start_server(entry->server_options);
    pid_t child = fork();
    if (child == 0) run_in_child(entry);
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0) return false;
    if (WIFSIGNALED(status)) printf("  %s\n", WTERMSIG(status) == SIGALRM ? "Timed out" : strsignal(WTERMSIG(status)));
    return status == 0;
}

GLubyte *map_guarded_page(void) {
    GLubyte *pages = mmap(NULL, 2 * GUARDED_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    REQUIRE(pages != MAP_FAILED);
    forbid_page(pages + GUARDED_BYTES);
    return pages;
}

void forbid_page(void *page) { REQUIRE(!mprotect(page, GUARDED_BYTES, PROT_NONE)); }
