/* Windows for the WGL cases. */
#ifndef WINDOW_H
#define WINDOW_H

#include <windows.h>

#include "harness.h"

static inline void handle_messages(void) {
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);) DispatchMessageA(&message);
}

/* It has no frame, and its corner is the screen's. */
static inline HWND open_window(int width, int height) {
    RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "test"});
    HWND window = CreateWindowA("test", "test", WS_POPUP | WS_VISIBLE, 0, 0, width, height, NULL, NULL, NULL, NULL);
    REQUIRE(window);
    handle_messages();
    return window;
}

/* Through gdi32, with a descriptor that is mostly zero. */
static inline HGLRC make_current_on(HDC dc, DWORD flags) {
    PIXELFORMATDESCRIPTOR wanted = {.dwFlags = flags};
    REQUIRE(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
    HGLRC context = wglCreateContext(dc);
    REQUIRE(wglMakeCurrent(dc, context));
    REQUIRE(!strncmp((const char *)glGetString(GL_RENDERER), "relicgl", 7));
    return context;
}

static inline HDC open_gl_window(DWORD flags) {
    HDC dc = GetDC(open_window(SIZE, SIZE));
    make_current_on(dc, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | flags);
    return dc;
}

/* Waits for the screen itself to show the colour. `y` counts from the top. */
static inline bool screen_shows(int x, int y, COLORREF colour) {
    HDC screen = GetDC(NULL);
    int tries = 0;
    while (GetPixel(screen, x, y) != colour && ++tries < 300) handle_messages(), Sleep(10);
    ReleaseDC(NULL, screen);
    return tries < 300;
}

/* Declares an extension's function under its own name. */
#define LOAD(type, name) \
    type name = (type)(void (*)(void))wglGetProcAddress(#name); \
    REQUIRE(name)

#endif
