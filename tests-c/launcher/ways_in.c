/* Linking, preloading and the launcher. */
#include "shell.h"

#define BUILD(name) "cc -Wall -Wextra -Werror -Iinclude -o \"$SCRATCH/program\" tests-c/launcher/programs/" name ".c"
#define PROGRAM " \"$SCRATCH/program\""
#define DREW "relicgl 10 20 30\n"

BARE_CASE(a_program_links_with_either_name) {
    CHECK_OUTCOME(shell(BUILD("linked") " -Ldist/lib -lGL && LD_LIBRARY_PATH=dist/lib" PROGRAM), 0, DREW);
    CHECK_OUTCOME(shell(BUILD("linked") " -Ldist/lib -lOSMesa && LD_LIBRARY_PATH=dist/lib" PROGRAM), 0, DREW);
}

BARE_CASE(a_preload_takes_the_place_of_the_systems_library) {
    CHECK_OUTCOME(shell(BUILD("linked") " -Ldist/lib -lGL && LD_PRELOAD=dist/lib/libGL.so.1" PROGRAM), 0, DREW);
}

BARE_CASE(the_launcher_serves_linked_programs_through_scripts) {
    CHECK_OUTCOME(shell(BUILD("linked") " -Ldist/lib -lGL && dist/bin/relicgl run sh -c 'cd / && \"$0\"'" PROGRAM), 0, DREW);
}

BARE_CASE(every_name_opens_one_instance_which_does_nothing_at_load) {
    CHECK_OUTCOME(shell(BUILD("opener") " -pthread && dist/bin/relicgl run" PROGRAM
                        " libGLX.so.0 libGL.so.1 libGL.so libGLX.so libOpenGL.so.0 libOpenGL.so libEGL.so.1 libEGL.so"
                        " libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so"),
                  0, "1 instance, 1 thread, 0 of X11\nrelicgl drew 255\n");
    CHECK_STRING(shell("LD_PRELOAD=dist/lib/libGL.so.1 sh -c 'echo quiet'").output, "quiet\n");
}

BARE_CASE(a_thread_may_end_after_dlclose) {
    CHECK_OUTCOME(shell(BUILD("opener") " -pthread &&" PROGRAM " dist/lib/libGL.so.1"), 0, "drew 255\nstill loaded\n");
}

BARE_CASE(the_library_needs_only_the_c_library) {
    struct outcome others = shell("readelf -d dist/lib/libGL.so.1 | grep -E 'NEEDED|SONAME' |"
                                  " grep -oP '(?<=\\[).*(?=\\])' | grep -vE '^(libc|libm|ld-linux.*)\\.so'");
    CHECK_STRING(others.output, "libGL.so.1\n");
}

BARE_CASE(the_launcher_passes_on_arguments_status_and_signals) {
    CHECK_OUTCOME(shell("dist/bin/relicgl run sh -c 'echo \"$@\"; exit 42' sh --threads 'a b'"), 42, "--threads a b\n");
    CHECK_OUTCOME(shell("dist/bin/relicgl run sh -c 'kill -PIPE $$'; echo status $?"), 0, "status 141");
    CHECK_OUTCOME(shell("mkfifo \"$SCRATCH/ready\";"
                        " dist/bin/relicgl run sh -c 'trap \"exit 7\" TERM; echo >\"$0\"; while sleep .1; do :; done'"
                        " \"$SCRATCH/ready\" & read line <\"$SCRATCH/ready\"; kill $!; wait $!"),
                  7, "");
}

BARE_CASE(flags_become_settings_and_bad_ones_are_named) {
    CHECK_OUTCOME(shell("dist/bin/relicgl run --threads 3 --log printenv RELICGL_THREADS RELICGL_LOG"), 0, "3\n1\n");
    CHECK_OUTCOME(shell("dist/bin/relicgl run --threads many true"), 2, "'many' for '--threads");
    CHECK_OUTCOME(shell("dist/bin/relicgl run no-such-program"), 127, "cannot run no-such-program");
    CHECK_OUTCOME(shell("LD_LIBRARY_PATH=/mine dist/bin/relicgl run printenv LD_LIBRARY_PATH | grep -o '[^/]*:.*'"), 0, "lib:/");
    CHECK_OUTCOME(shell("LD_LIBRARY_PATH=/mine dist/bin/relicgl run printenv LD_LIBRARY_PATH"), 0, ":/mine\n");
}

BARE_CASE(the_launcher_finds_its_library_from_a_copy_and_through_a_link) {
    CHECK_OUTCOME(shell(BUILD("linked") " -Ldist/lib -lGL && cd \"$SCRATCH\" && cp -a \"$PROJECT/dist\" 'a b' &&"
                        " ln -s 'a b/bin/relicgl' link && ./link run ./program"),
                  0, DREW);
    CHECK_OUTCOME(shell("mkdir \"$SCRATCH/bin\" && cp dist/bin/relicgl \"$SCRATCH/bin\" && \"$SCRATCH/bin/relicgl\" run true"),
                  125, "there is no libGL.so.1");
}

BARE_CASE(info_shows_what_is_in_force) {
    struct outcome info = shell("RELICGL_THREADS=5 RELICGL_SIMD=sse2 dist/bin/relicgl info | tr -s ' '");
    CHECK_OUTCOME(info, 0, "Threads 5\n");
    CHECK_OUTCOME(info, 0, "Instruction set sse2");
    CHECK_OUTCOME(info, 0, "GL_ARB_multitexture\n");
}

BARE_CASE(threads_are_sized_by_the_cpus_that_the_process_may_use) {
    CHECK_OUTCOME(shell("cpu=$(taskset -cp $$ | grep -oE '[0-9]+$'); taskset -c $cpu dist/bin/relicgl info | tr -s ' '"), 0,
                  "Threads 1\n");
}

BARE_CASE(the_headers_need_no_others_of_gl) {
    CHECK_STRING(shell("cd include && for header in */*.h; do echo \"#include <$header>\" >\"$SCRATCH/one.c\";"
                       " cc -std=c99 -Wall -Wextra -pedantic -Werror -I. -H -fsyntax-only \"$SCRATCH/one.c\" 2>&1;"
                       " done | grep -E 'error|/usr/.*/(E?GL|KHR)/'").output, "");
}

BARE_CASE(the_demo_writes_a_picture_where_there_is_no_display) {
    CHECK_OUTCOME(shell("dist/bin/relicgl-demo \"$SCRATCH/demo.png\" && find \"$SCRATCH\" -size +200k -printf 'detailed %%f'"),
                  0, "detailed demo.png");
}
