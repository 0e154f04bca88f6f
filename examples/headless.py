"""Draws with PyOpenGL and no display, and writes a PPM picture.

PYOPENGL_PLATFORM=osmesa relicgl run python3 headless.py square.ppm
"""

import ctypes
import sys
from pathlib import Path

from OpenGL import GL, osmesa

SIDE = 64


def main(path: Path) -> None:
    pixels = (ctypes.c_ubyte * (SIDE * SIDE * 3))()
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGB, None)
    osmesa.OSMesaMakeCurrent(context, pixels, GL.GL_UNSIGNED_BYTE, SIDE, SIDE)
    osmesa.OSMesaPixelStore(osmesa.OSMESA_Y_UP, 0)

    GL.glClearColor(1, 1, 1, 1)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
    GL.glColor3ub(255, 128, 0)
    GL.glRectf(-0.5, -0.5, 0.5, 0.5)
    GL.glFinish()

    path.write_bytes(f"P6 {SIDE} {SIDE} 255\n".encode() + bytes(pixels))
    osmesa.OSMesaDestroyContext(context)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "headless.ppm"))
