// pkg-config: glfw3
#include <GLFW/glfw3.h>

#include "picture.h"

static void draw_through(int api) {
    REQUIRE(glfwInit());
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, api);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    CHECK(!glfwCreateWindow(SIDE, SIDE, "", NULL, NULL));
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 2);
    GLFWwindow *window = glfwCreateWindow(SIDE, SIDE, "", NULL, NULL);
    REQUIRE(window);
    glfwMakeContextCurrent(window);
    draw_picture();
    glfwSwapBuffers(window);
    check_picture_on_screen();
    glfwTerminate();
}

X_CASE(glfw_draws_through_glx) { draw_through(GLFW_NATIVE_CONTEXT_API); }
X_CASE(glfw_draws_through_egl) { draw_through(GLFW_EGL_CONTEXT_API); }
