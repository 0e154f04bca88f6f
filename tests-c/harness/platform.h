/* Between the harness's loop and the system that it runs on. */
#ifndef PLATFORM_H
#define PLATFORM_H

#include "cases.h"

enum { CASE_SECONDS = 300 };

/* Runs the case in a process of its own, which calls run_here. */
bool passes(const struct test_case *entry);
_Noreturn void run_here(const struct test_case *entry);
void stop_server(void);

#endif
