# Gives the target relicgl::GL, which has OpenGL, GLX, EGL and OSMesa.
get_filename_component(_relicgl_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
if(NOT TARGET relicgl::GL)
  add_library(relicgl::GL SHARED IMPORTED)
  set_target_properties(relicgl::GL PROPERTIES
    IMPORTED_LOCATION "${_relicgl_prefix}/lib/relicgl/lib/libGL.so.1"
    IMPORTED_SONAME libGL.so.1
    INTERFACE_INCLUDE_DIRECTORIES "${_relicgl_prefix}/include/relicgl")
endif()
unset(_relicgl_prefix)
