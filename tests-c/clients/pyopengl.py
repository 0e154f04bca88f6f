"""Draws on the platform that PYOPENGL_PLATFORM names, and prints the renderer and two pixels."""

import ctypes
import os

from OpenGL import GL

SIDE = 16


def open_glx():
    from OpenGL import GLUT

    GLUT.glutInit()
    GLUT.glutInitWindowSize(SIDE, SIDE)
    return GLUT.glutCreateWindow(b"")


def open_egl():
    from OpenGL import EGL

    display = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY)
    EGL.eglInitialize(display, None, None)
    config, count = EGL.EGLConfig(), EGL.EGLint()
    wanted = [EGL.EGL_SURFACE_TYPE, EGL.EGL_PBUFFER_BIT, EGL.EGL_RENDERABLE_TYPE, EGL.EGL_OPENGL_BIT, EGL.EGL_NONE]
    EGL.eglChooseConfig(display, wanted, ctypes.pointer(config), 1, ctypes.pointer(count))
    surface = EGL.eglCreatePbufferSurface(display, config, [EGL.EGL_WIDTH, SIDE, EGL.EGL_HEIGHT, SIDE, EGL.EGL_NONE])
    EGL.eglBindAPI(EGL.EGL_OPENGL_API)
    EGL.eglMakeCurrent(display, surface, surface, EGL.eglCreateContext(display, config, EGL.EGL_NO_CONTEXT, None))
    return surface


def open_osmesa():
    from OpenGL import osmesa

    pixels = (ctypes.c_ubyte * (SIDE * SIDE * 4))()
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    osmesa.OSMesaMakeCurrent(context, pixels, GL.GL_UNSIGNED_BYTE, SIDE, SIDE)
    return pixels


def pixel(x, y):
    colour = (ctypes.c_ubyte * 3)()
    GL.glReadPixels(x, y, 1, 1, GL.GL_RGB, GL.GL_UNSIGNED_BYTE, colour)
    return list(colour)


target = {"glx": open_glx, "egl": open_egl, "osmesa": open_osmesa}[os.environ["PYOPENGL_PLATFORM"]]()
GL.glClearColor(0, 0, 1, 1)
GL.glClear(GL.GL_COLOR_BUFFER_BIT)
GL.glColor3f(0, 1, 0)
GL.glRectf(-1, -1, 0, 1)
print(GL.glGetString(GL.GL_RENDERER).decode().split()[0], pixel(2, 2), pixel(SIDE - 2, 2))
