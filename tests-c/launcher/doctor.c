#include "shell.h"

static struct outcome examine(const char *body, const char *options) {
    return shell("echo 'void glClear(), glDispatchCompute(), glUnheardOf(), *dlopen(); int main() { %s }' |"
                 " cc -w -x c - -o \"$SCRATCH/program\" -Ldist/lib %s && dist/bin/relicgl doctor \"$SCRATCH/program\"",
                 body, options);
}

BARE_CASE(a_plain_program_should_run) {
    struct outcome report = examine("glClear(0);", "-lGL");
    CHECK_OUTCOME(report, 0, "64-bit Linux");
    CHECK_OUTCOME(report, 0, "it links libGL.so.1");
    CHECK_OUTCOME(report, 0, "1 imported, 1 of them offered");
    CHECK_OUTCOME(report, 0, "It should run: relicgl run /");
}

BARE_CASE(functions_that_we_lack_are_named) {
    struct outcome report = examine("glClear(0); glDispatchCompute(); glUnheardOf();",
                                    "-lGL -Wl,--unresolved-symbols=ignore-all,--export-dynamic -fno-plt");
    CHECK_OUTCOME(report, 0, "Lacking    glDispatchCompute\n");
    CHECK_OUTCOME(report, 0, "It may run");
}

BARE_CASE(a_library_that_is_opened_is_noticed) {
    CHECK_OUTCOME(examine("dlopen(\"libGL.so.1\", 1);", ""), 0, "opens, by the look of it, libGL.so");
    CHECK_OUTCOME(examine("", ""), 0, "no sign of OpenGL");
}

BARE_CASE(obstacles_come_with_a_remedy) {
    CHECK_OUTCOME(examine("", "-static"), 1, "linked statically");
    CHECK_OUTCOME(examine("", "-Wl,--dynamic-linker=/nowhere/ld.so"), 1, "/nowhere/ld.so, is missing");
    CHECK_OUTCOME(examine("", "&& chmod g+s \"$SCRATCH/program\""), 1, "Run a plain copy");
}

BARE_CASE(files_that_are_no_binaries_are_explained) {
    CHECK_OUTCOME(shell("dist/bin/relicgl doctor scripts/need-packages"), 0, "a script");
    CHECK_OUTCOME(shell("dist/bin/relicgl doctor Cargo.toml"), 126, "no Linux or Windows program");
    CHECK_OUTCOME(shell("dist/bin/relicgl doctor no-such-program"), 127, "there is no no-such-program");
}
