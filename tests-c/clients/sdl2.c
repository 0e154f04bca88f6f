// pkg-config: sdl2
#include <GL/gl.h>
#include <SDL.h>

#include "picture.h"

static SDL_Window *open_window(void) {
    SDL_Window *window = SDL_CreateWindow("", 0, 0, SIDE, SIDE, SDL_WINDOW_OPENGL);
    if (!CHECK_THAT(window, "%s", SDL_GetError())) end_case();
    return window;
}

static void start(void) {
    /* The input method and the screen saver would look for a session bus. */
    setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
    setenv("SDL_VIDEODRIVER", "x11", 1);
    REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
}

static void draw_and_quit(SDL_Window *window) {
    SDL_GLContext context = SDL_GL_CreateContext(window);
    if (!CHECK_THAT(context, "%s", SDL_GetError())) return;
    CHECK(SDL_GL_SetSwapInterval(1) == 0 && SDL_GL_GetSwapInterval() == 1);
    draw_picture();
    SDL_GL_SwapWindow(window);
    check_picture_on_screen();
    SDL_GL_DeleteContext(context);
    SDL_Quit();
}

X_CASE(sdl2_draws) {
    start();
    draw_and_quit(open_window());
}

X_CASE(sdl2_falls_back_from_a_core_profile_and_gets_samples) {
    start();
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLEBUFFERS, 1);
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLESAMPLES, 4);
    SDL_Window *window = open_window();
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    CHECK(!SDL_GL_CreateContext(window));
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_COMPATIBILITY);
    int samples;
    CHECK(SDL_GL_CreateContext(window) && SDL_GL_GetAttribute(SDL_GL_MULTISAMPLESAMPLES, &samples) == 0 && samples == 4);
    draw_and_quit(window);
}

X_CASE(sdl2_draws_through_egl) {
    setenv("SDL_VIDEO_X11_FORCE_EGL", "1", 1);
    start();
    draw_and_quit(open_window());
}
