/* Old programs keep function pointers in global variables that are named after the functions. */
#include <GL/osmesa.h>

#include "cases.h"

void (*glActiveStencilFaceEXT)(GLenum);

CASE(a_programs_variable_does_not_stand_in_for_our_function) {
    glActiveStencilFaceEXT = (void (*)(GLenum))OSMesaGetProcAddress("glActiveStencilFaceEXT");
    REQUIRE((void *)glActiveStencilFaceEXT != (void *)&glActiveStencilFaceEXT);
    glActiveStencilFaceEXT(GL_LEFT);
    CHECK_INT(glGetError(), GL_INVALID_ENUM);
}
