/* For cases that run other programs. */
#ifndef SHELL_H
#define SHELL_H

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "cases.h"

struct outcome {
    /* As a shell gives it: 128 and up for a signal. */
    int status;
    /* Both streams. */
    char output[8192];
};

/* Runs a command in the project's root. $SCRATCH is an empty folder that lasts as long as the command. */
__attribute__((format(printf, 1, 2))) static inline struct outcome shell(const char *format, ...) {
    char command[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    setenv("PROJECT", PROJECT, 1);
    setenv("COMMAND", command, 1);
    FILE *pipe = popen("cd \"$PROJECT\" && export SCRATCH=$(mktemp -d) && trap 'rm -r \"$SCRATCH\"' EXIT && "
                       "sh -c \"$COMMAND\" 2>&1; exit", "r");
    REQUIRE(pipe);
    struct outcome outcome = {0};
    outcome.output[fread(outcome.output, 1, sizeof outcome.output - 1, pipe)] = 0;
    outcome.status = WEXITSTATUS(pclose(pipe));
    return outcome;
}

#define CHECK_OUTCOME(outcome, status, text) check_outcome(HERE, outcome, status, text)

/* The output must hold `text`. */
static inline bool check_outcome(struct place place, struct outcome outcome, int status, const char *text) {
    return check(place, outcome.status == status && strstr(outcome.output, text),
                 "wanted status %d and \"%s\", got %d and:\n%s", status, text, outcome.status, outcome.output);
}

#endif
