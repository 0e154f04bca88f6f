/* --headless, --screenshot and --hud. */
// pkg-config: libpng
#include "pictures.h"

#define RUN_FRAMES(options)                                                                                     \
    "cc -Wall -Wextra -Werror -Iinclude -o \"$SCRATCH/frames\" tests-c/launcher/programs/frames.c -Ldist/lib -lGL" \
    " -lX11 && dist/bin/relicgl run " options " \"$SCRATCH/frames\""

BARE_CASE(headless_gives_a_display_that_ends_with_the_program) {
    CHECK_OUTCOME(shell(RUN_FRAMES("")), 1, "no display");
    CHECK_OUTCOME(shell(RUN_FRAMES("--headless")), 0, "0 marked");
    CHECK_OUTCOME(shell("socket=/tmp/.X11-unix/X$(dist/bin/relicgl run --headless sh -c"
                        " 'test -S /tmp/.X11-unix/X${DISPLAY#:} && echo ${DISPLAY#:}') &&"
                        " timeout 20 sh -c \"while test -S $socket; do sleep .05; done\""),
                  0, "");
    CHECK_OUTCOME(shell("PATH=/nowhere dist/bin/relicgl run --headless /bin/true"), 125, "needs Xvfb");
}

BARE_CASE(a_screenshot_is_the_frame_that_was_asked_for) {
    struct picture picture = picture_from(RUN_FRAMES("--headless --screenshot \"$PICTURE\" --frame 3"));
    REQUIRE(picture.width == 300 && picture.height == 200);
    CHECK_INT(color_at(picture, 0, 0), 0x030000);
    CHECK_INT(color_at(picture, 299, 199), 0x00ff00);
    CHECK_INT(color_at(picture_from(RUN_FRAMES("--headless --screenshot \"$PICTURE\"")), 0, 0), 0x010000);
}

BARE_CASE(with_a_single_buffer_a_flush_ends_a_frame) {
    CHECK_INT(color_at(picture_from(RUN_FRAMES("--headless --screenshot \"$PICTURE\" --frame 4") " single"), 0, 0), 0x040000);
}

BARE_CASE(exit_ends_the_program_at_the_screenshot) {
    CHECK_OUTCOME(shell(RUN_FRAMES("--headless --screenshot \"$SCRATCH/a.png\" --exit") " | wc -c && ls \"$SCRATCH\""), 0,
                  "0\na.png\n");
    CHECK_OUTCOME(shell(RUN_FRAMES("--headless --screenshot /dev/full --exit")), 1, "cannot write /dev/full");
}

BARE_CASE(screenshot_options_that_cannot_work_are_refused) {
    CHECK_OUTCOME(shell("dist/bin/relicgl run --frame 2 true"), 125, "need --screenshot");
    CHECK_OUTCOME(shell("dist/bin/relicgl run --screenshot /nowhere/a.png true"), 125, "/nowhere/a.png");
    CHECK_OUTCOME(shell("RELICGL_MAX_FPS=fast dist/bin/relicgl run true"), 125, "RELICGL_MAX_FPS=fast is bad");
}

BARE_CASE(the_hud_is_seen_by_the_user_and_not_by_the_program) {
    struct picture picture = picture_from(RUN_FRAMES("--headless --hud --screenshot \"$PICTURE\" --frame 5"));
    int marked = 0;
    for (int i = 0; i < 100 * 300; i++) marked += (color_at(picture, i % 300, i / 300) & 0xff00) != 0;
    CHECK(marked > 100);
    CHECK_INT(color_at(picture, 299, 199), 0x00ff00);
    CHECK_STRING(shell(RUN_FRAMES("--headless --hud") " single").output, "0 marked\n");
}
