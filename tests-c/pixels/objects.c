/* Texture objects and their parameters. */
#include "pixels.h"

CASE(binding_creates_an_object_whose_name_is_then_avoided) {
    GLuint names[2];
    glBindTexture(GL_TEXTURE_2D, 1);
    glGenTextures(2, names);
    CHECK(names[0] != 1 && names[1] != 1 && glIsTexture(1) && !glIsTexture(names[0]) && !glIsTexture(0));
    REFUSED(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_1D, 1));
    REFUSED(GL_INVALID_ENUM, glBindTexture(GL_PROXY_TEXTURE_2D, 1));
    CHECK(glAreTexturesResident(1, WORDS(1), NULL));
    REFUSED(GL_INVALID_VALUE, glAreTexturesResident(2, WORDS(1, 0), (GLboolean[2]){0}));
    glPrioritizeTextures(2, WORDS(77, 1), FLOATS(1, -2));
    CHECK_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY), 0);
}

CASE(deleting_unbinds_from_every_unit) {
    glBindTexture(GL_TEXTURE_3D, 5), glActiveTexture(GL_TEXTURE15), glBindTexture(GL_TEXTURE_3D, 5);
    glDeleteTextures(3, WORDS(0, 5, 6));
    CHECK_GET(GL_TEXTURE_BINDING_3D, 0);
    REFUSED(GL_INVALID_OPERATION, glEnable(GL_TEXTURE_3D));
    REFUSED(GL_INVALID_ENUM, glActiveTexture(GL_TEXTURE16));
    glActiveTexture(GL_TEXTURE0);
    CHECK_GET(GL_TEXTURE_BINDING_3D, 0);
}

CASE(parameters_have_defaults_and_limits) {
    float color[4];
    CHECK_ENUM(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER), GL_NEAREST_MIPMAP_LINEAR);
    CHECK_ENUM(texture_parameter(GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER), GL_LINEAR);
    CHECK_ENUM(texture_parameter(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_T), GL_CLAMP_TO_EDGE);
    CHECK_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD), -1000);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(-1, .5, 2, 1));
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, color), CHECK_FLOATS(color, 0, .5, 1, 1);
    REFUSED(GL_INVALID_ENUM, glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 0));
    REFUSED(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR));
    REFUSED(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_REPEAT));
    REFUSED(GL_INVALID_VALUE, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, -1));
    REFUSED(GL_INVALID_VALUE, glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, .5f));
}

CASE(the_texture_group_holds_bindings_enables_and_parameters) {
    glActiveTexture(GL_TEXTURE2), glBindTexture(GL_TEXTURE_2D, 4), glBindTexture(GL_TEXTURE_1D, 9);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_R, GL_CLAMP), glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, 5), glDeleteTextures(1, WORDS(9)), glActiveTexture(GL_TEXTURE0);
    glPopAttrib();
    CHECK_GET(GL_ACTIVE_TEXTURE, GL_TEXTURE2), CHECK_GET(GL_TEXTURE_2D, 0);
    CHECK_GET(GL_TEXTURE_BINDING_2D, 4), CHECK_GET(GL_TEXTURE_BINDING_1D, 0);
    CHECK_ENUM(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_WRAP_R), GL_REPEAT);
}

CASE(a_change_in_a_sharing_context_is_seen) {
    static GLubyte buffer[SIZE * SIZE * 4];
    OSMesaContext first = OSMesaGetCurrentContext();
    glBindTexture(GL_TEXTURE_1D, 1), use_texture(GL_TEXTURE_1D, GL_NEAREST);
    define_1d(GL_RGB, 1, GL_RED, GL_UNSIGNED_BYTE, BYTES(10));
    fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 10, 0, 0, 255);
    open_context(SIZE, SIZE, first), glBindTexture(GL_TEXTURE_1D, 1);
    define_1d(GL_RGB, 2, GL_RED, GL_UNSIGNED_BYTE, BYTES(20, 20));
    REQUIRE(OSMesaMakeCurrent(first, buffer, GL_UNSIGNED_BYTE, SIZE, SIZE));
    fill_from(0, 0, 0), CHECK_PIXEL(0, 0, 20, 0, 0, 255);
}
