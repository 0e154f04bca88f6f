/* Runs a test program's cases, each in a child process. An argument picks the cases whose names hold it.
 * With a case's whole name and `--here`, it runs that in this process. */
#include "harness.h"
#include "platform.h"

static struct test_case *cases, **last_case = &cases;

void register_case(struct test_case *entry) {
    *last_case = entry;
    last_case = &entry->next;
}

void run_here(const struct test_case *entry) {
    if (entry->wants_context) open_context(SIZE, SIZE, NULL);
    entry->run();
    GLenum error = glGetError();
    if (error) check(HERE, false, "the case left GL error 0x%04x unread", error);
    end_case();
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IONBF, 0);
    int passed = 0, failed = 0;
    for (const struct test_case *entry = cases; entry; entry = entry->next) {
        if (argc > 2 && !strcmp(entry->name, argv[1])) run_here(entry);
        if (argc > 2 || (argc > 1 && !strstr(entry->name, argv[1]))) continue;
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
