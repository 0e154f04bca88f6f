/* Runs a case in a new process of this program. */
#include <windows.h>

#include "harness.h"
#include "platform.h"

bool passes(const struct test_case *entry) {
    char program[MAX_PATH], command[512];
    GetModuleFileNameA(NULL, program, sizeof program);
    snprintf(command, sizeof command, "test %s --here", entry->name);
    STARTUPINFOA start = {.cb = sizeof start};
    PROCESS_INFORMATION child;
    DWORD status = 1;
    if (!CreateProcessA(program, command, NULL, NULL, TRUE, 0, NULL, NULL, &start, &child))
        return printf("  It did not start: error %lu\n", GetLastError()), false;
    if (WaitForSingleObject(child.hProcess, CASE_SECONDS * 1000) == WAIT_TIMEOUT) {
        puts("  Timed out");
        TerminateProcess(child.hProcess, 1);
    }
    GetExitCodeProcess(child.hProcess, &status);
    CloseHandle(child.hThread), CloseHandle(child.hProcess);
    if (status > 1) printf("  Status 0x%lx\n", status);
    return status == 0;
}

void stop_server(void) {}

int setenv(const char *name, const char *value, int overwrite) {
    (void)overwrite;
    return !SetEnvironmentVariableA(name, value);
}

GLubyte *map_guarded_page(void) {
    GLubyte *pages = VirtualAlloc(NULL, 2 * GUARDED_BYTES, MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE);
    REQUIRE(pages);
    forbid_page(pages + GUARDED_BYTES);
    return pages;
}

void forbid_page(void *page) { REQUIRE(VirtualProtect(page, GUARDED_BYTES, PAGE_NOACCESS, &(DWORD){0})); }
