/* Runs a test program's cases, each in a child process. An argument picks the cases whose names hold it. */
#include "harness.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CASE_SECONDS = 120 };

static struct test_case *cases, **last_case = &cases;

static struct {
    pid_t pid;
    const char *options;
    char display[16];
} server;

void register_case(struct test_case *entry) {
    *last_case = entry;
    last_case = &entry->next;
}

static void stop_server(void) {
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
    if (entry->wants_context) open_context(SIZE, SIZE, NULL);
    entry->run();
    GLenum error = glGetError();
    if (error) check(HERE, false, "the case left GL error 0x%04x unread", error);
    end_case();
}

static bool passes(const struct test_case *entry) {
    if (entry->server_options) start_server(entry->server_options);
    pid_t child = fork();
    if (child == 0) run_in_child(entry);
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0) return false;
    if (WIFSIGNALED(status)) printf("  %s\n", WTERMSIG(status) == SIGALRM ? "Timed out" : strsignal(WTERMSIG(status)));
    return status == 0;
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    int passed = 0, failed = 0;
    for (const struct test_case *entry = cases; entry; entry = entry->next) {
        if (argc > 1 && !strstr(entry->name, argv[1])) continue;
        if (passes(entry)) {
            passed++;
        } else {
            failed++;
            printf("FAIL %s\n", entry->name);
        }
    }
    stop_server();
    printf("%d passed, %d failed\n", passed, failed);
    return failed != 0;
}
