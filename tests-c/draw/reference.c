/* Every build draws the same bytes. $SAVE_SCENES names a file for this build's hashes, and $EXPECTED_SCENES another's. */
#include "scenes.h"

BARE_CASE(the_reference_scenes_are_always_the_same) {
    const char *save = getenv("SAVE_SCENES"), *load = getenv("EXPECTED_SCENES");
    uint64_t expected[SCENES], actual[SCENES];
    hash_scenes(actual);
    if (load && *load) {
        FILE *file = fopen(load, "rb");
        REQUIRE(file && fread(expected, sizeof expected, 1, file) == 1);
    } else {
        hash_scenes(expected);
    }
    for (int scene = 0; scene < SCENES; scene++) CHECK_THAT(actual[scene] == expected[scene], "scene %d differs", scene);
    if (save) {
        FILE *file = fopen(save, "wb");
        REQUIRE(file && fwrite(actual, sizeof actual, 1, file) == 1 && !fclose(file));
    }
}
