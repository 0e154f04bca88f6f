// pkg-config: sdl
#include <GL/gl.h>
#include <SDL.h>

#include "picture.h"

X_CASE(sdl_1_2_draws) {
    setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
    setenv("SDL_VIDEO_WINDOW_POS", "0,0", 1);
    REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_GL_SetAttribute(SDL_GL_DOUBLEBUFFER, 1);
    if (!CHECK_THAT(SDL_SetVideoMode(SIDE, SIDE, 0, SDL_OPENGL), "%s", SDL_GetError())) return;
    draw_picture();
    SDL_GL_SwapBuffers();
    check_picture_on_screen();
    SDL_Quit();
}
