/* The picture depends on neither the thread count, nor the instruction set, nor whether code is generated. */
#include <sys/wait.h>
#include <unistd.h>

#include "draw/scenes.h"

/* Settings are read once, so each choice of them needs a process. */
static void draw_scenes(const char *threads, const char *simd, const char *interpret, uint64_t hashes[SCENES]) {
    int ends[2], status;
    REQUIRE(!pipe(ends));
    pid_t child = fork();
    if (!child) {
        setenv("RELICGL_THREADS", threads, 1);
        setenv("RELICGL_SIMD", simd, 1);
        setenv("RELICGL_INTERPRET", interpret, 1);
        hash_scenes(hashes);
        _exit(glGetError() || write(ends[1], hashes, SCENES * sizeof *hashes) < 0);
    }
    close(ends[1]);
    REQUIRE(read(ends[0], hashes, SCENES * sizeof *hashes) == SCENES * sizeof *hashes);
    close(ends[0]);
    REQUIRE(waitpid(child, &status, 0) == child && status == 0);
}

BARE_CASE(every_thread_count_and_instruction_set_draws_the_same_bytes) {
    const char *choices[][3] = {{"2", "sse4", "0"},   {"3", "avx2", "1"},   {"1", "avx2", "0"},
                                {"2", "avx512", "1"}, {"1", "avx512", "0"}, {"7", "avx512", "0"}};
    uint64_t expected[SCENES], actual[SCENES];
    draw_scenes("1", "sse2", "1", expected);
    for (int scene = 1; scene < SCENES; scene++) CHECK(expected[scene] != expected[scene - 1]);
    for (size_t i = 0; i < COUNT(choices); i++) {
        draw_scenes(choices[i][0], choices[i][1], choices[i][2], actual);
        for (int scene = 0; scene < SCENES; scene++)
            CHECK_THAT(actual[scene] == expected[scene], "scene %d differs with %s threads, %s, interpret=%s", scene,
                       choices[i][0], choices[i][1], choices[i][2]);
    }
}
