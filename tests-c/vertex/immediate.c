/* Begin, End and the current values. */
#include "trace.h"

CASE(every_type_converts_to_a_current_value) {
    glColor4ub(255, 51, 0, 102);
    CHECK_GET_FLOATS(GL_CURRENT_COLOR, 1, 0.2, 0, 0.4);
    glColor3sv((GLshort[]){32767, -32768, 32767});
    CHECK_GET_FLOATS(GL_CURRENT_COLOR, 1, -1, 1, 1);
    glNormal3b(127, -128, 127);
    CHECK_GET_FLOATS(GL_CURRENT_NORMAL, 1, -1, 1);
    glSecondaryColor3us(65535, 0, 13107);
    CHECK_GET_FLOATS(GL_CURRENT_SECONDARY_COLOR, 1, 0, 0.2, 1);
    glTexCoord4d(1, 2, 3, 4);
    glTexCoord1i(7);
    CHECK_GET(GL_CURRENT_TEXTURE_COORDS, 7, 0, 0, 1);
    glFogCoordd(5);
    CHECK_GET(GL_CURRENT_FOG_COORD, 5);
    glIndexub(200);
    CHECK_GET(GL_CURRENT_INDEX, 200);
    glEdgeFlagv((GLboolean[]){GL_FALSE});
    CHECK_GET(GL_EDGE_FLAG, 0);
}

CASE(generic_attributes_are_normalised_only_on_request) {
    GLfloat value[4];
    glVertexAttrib4Nub(3, 255, 0, 51, 255);
    glGetVertexAttribfv(3, GL_CURRENT_VERTEX_ATTRIB, value);
    CHECK_FLOATS(value, 1, 0, 0.2, 1);
    glVertexAttrib4ubvARB(15, (GLubyte[]){255, 0, 51, 2});
    glGetVertexAttribfv(15, GL_CURRENT_VERTEX_ATTRIB, value);
    CHECK_FLOATS(value, 255, 0, 51, 2);
    glVertexAttrib1f(16, 0);
    CHECK_ERROR(GL_INVALID_VALUE);
    glGetVertexAttribfv(0, GL_CURRENT_VERTEX_ATTRIB, value);
    CHECK_ERROR(GL_INVALID_OPERATION);
}

CASE(quakes_multitexture_calls_reach_the_second_unit) {
    enum { TEXTURE1_SGIS = 0x835f };
    PFNGLACTIVETEXTUREPROC select_texture = (PFNGLACTIVETEXTUREPROC)OSMesaGetProcAddress("glSelectTextureSGIS");
    PFNGLMULTITEXCOORD2FPROC tex_coord = (PFNGLMULTITEXCOORD2FPROC)OSMesaGetProcAddress("glMTexCoord2fSGIS");
    REQUIRE(select_texture && tex_coord);
    tex_coord(TEXTURE1_SGIS, 2, 3);
    CHECK_GET(GL_CURRENT_TEXTURE_COORDS, 0, 0, 0, 1);
    select_texture(TEXTURE1_SGIS);
    CHECK_GET(GL_CURRENT_TEXTURE_COORDS, 2, 3, 0, 1);
    CHECK_GET(GL_CLIENT_ACTIVE_TEXTURE, GL_TEXTURE1);
    glMultiTexCoord2f(GL_TEXTURE8, 0, 0);
    CHECK_ERROR(GL_INVALID_ENUM);
}

CASE(begin_and_end_must_pair) {
    glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
    glBegin(GL_POLYGON + 1);
    CHECK_ERROR(GL_INVALID_ENUM);
    glBegin(GL_POINTS), glBegin(GL_POINTS), glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
    glBegin(GL_POINTS), glRectf(0, 0, 1, 1), glEnd();
    CHECK_ERROR(GL_INVALID_OPERATION);
}

CASE(each_vertex_keeps_the_values_that_it_was_given) {
    use_pixel_coordinates();
    glTexCoord3f(1, 2, 3);
    TRACE(trace, {
        glBegin(GL_POINTS), glVertex2f(1, 2), glEnd();
        glColor3f(0, 1, 0);
        glBegin(GL_POINTS), glTexCoord1f(4), glVertex3f(3, 4, 0.5f);
        glColor4f(1, 0, 0, 0.5f), glTexCoord4f(5, 6, 7, 8), glVertexAttrib4f(0, 10, 12, 0, 2), glEnd();
    });
    CHECK_FLOATS(traced_point(trace, 0), 1, 2, 0.5, 1, 1, 1, 1, 1, 1, 2, 3, 1);
    CHECK_FLOATS(traced_point(trace, 1), 3, 4, 0.75, 1, 0, 1, 0, 1, 4, 0, 0, 1);
    CHECK_FLOATS(traced_point(trace, 2), 5, 6, 0.5, 2, 1, 0, 0, 0.5, 5, 6, 7, 8);
}

CASE(waiting_vertices_are_drawn_before_the_state_changes) {
    use_pixel_coordinates();
    glColor3f(1, 0, 0), glRecti(0, 0, 8, 8);
    glColor3f(0, 1, 0), glRectsv((GLshort[]){8, 0}, (GLshort[]){16, 8});
    glTranslatef(16, 0, 0), glRectd(0, 0, 8, 8);
    CHECK_RECT(0, 0, 8, 8, 255, 0, 0, 255);
    CHECK_RECT(8, 0, 16, 8, 0, 255, 0, 255);
}

CASE(materials_change_between_vertices_and_stay) {
    glEnable(GL_LIGHTING), glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){1, 0, 0, 1});
    TRACE(trace, {
        glBegin(GL_POINTS), glVertex2f(0, 0);
        glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){0, 1, 0, 1}), glVertex2f(0, 0), glEnd();
        glBegin(GL_POINTS), glVertex2f(0, 0), glEnd();
        glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){0, 0, 1, 1});
        glBegin(GL_POINTS), glVertex2f(0, 0), glEnd();
    });
    CHECK_FLOATS(traced_point(trace, 0) + TRACE_COLOR, 1, 0, 0);
    CHECK_FLOATS(traced_point(trace, 1) + TRACE_COLOR, 0, 1, 0);
    CHECK_FLOATS(traced_point(trace, 2) + TRACE_COLOR, 0, 1, 0);
    CHECK_FLOATS(traced_point(trace, 3) + TRACE_COLOR, 0, 0, 1);
}

CASE(a_very_long_primitive_equals_its_array) {
    enum { LENGTH = 30011 };
    static GLfloat positions[LENGTH][2], colors[LENGTH][3];
    for (int i = 0; i < LENGTH; i++) {
        positions[i][0] = 0.9f * sinf(i * 1.7f), positions[i][1] = 0.9f * cosf(i * 0.9f);
        colors[i][i % 3] = i % 100 / 100.f;
    }
    glVertexPointer(2, GL_FLOAT, 0, positions), glEnableClientState(GL_VERTEX_ARRAY);
    glColorPointer(3, GL_FLOAT, 0, colors), glEnableClientState(GL_COLOR_ARRAY);
    glShadeModel(GL_FLAT), glEnable(GL_CULL_FACE);
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        TRACE(expected, glDrawArrays(mode, 0, LENGTH));
        TRACE(actual, {
            glBegin(mode);
            for (int i = 0; i < LENGTH; i++) glColor3fv(colors[i]), glVertex2fv(positions[i]);
            glEnd();
        });
        CHECK(expected.length > LENGTH);
        CHECK_SAME_TRACE(actual, expected);
        free(actual.values), free(expected.values);
    }
}

CASE(the_current_bit_saves_values_and_the_raster_position) {
    glColor3f(0, 1, 0), glWindowPos2i(3, 4);
    glPushAttrib(GL_CURRENT_BIT);
    glColor3f(1, 0, 0), glRasterPos2f(9, 9);
    glPopAttrib();
    CHECK_GET_FLOATS(GL_CURRENT_COLOR, 0, 1, 0, 1);
    CHECK_GET(GL_CURRENT_RASTER_POSITION, 3, 4, 0, 1);
    CHECK_GET(GL_CURRENT_RASTER_POSITION_VALID, 1);
}

CASE(the_raster_position_is_transformed_and_clipped) {
    glColor3f(2, 0.5f, 0), glTexCoord2f(1, 2);
    glMatrixMode(GL_TEXTURE), glScalef(2, 2, 2);
    glRasterPos3f(0, 0, 0.5f);
    CHECK_GET_FLOATS(GL_CURRENT_RASTER_POSITION, 32, 32, 0.75, 1);
    CHECK_GET_FLOATS(GL_CURRENT_RASTER_COLOR, 1, 0.5, 0, 1);
    CHECK_GET_FLOATS(GL_CURRENT_RASTER_TEXTURE_COORDS, 2, 4, 0, 1);
    CHECK_GET_FLOATS(GL_CURRENT_RASTER_DISTANCE, 0.5);
    glRasterPos2f(1.5f, 0);
    CHECK_GET(GL_CURRENT_RASTER_POSITION_VALID, 0);
}

CASE(the_window_position_is_only_mapped_to_the_depth_range) {
    glDepthRange(0.5, 0.75), glTexCoord2f(1, 2);
    glMatrixMode(GL_TEXTURE), glScalef(2, 2, 2);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), glFogCoordf(7);
    glWindowPos3f(-100, 1000, 3);
    CHECK_GET_FLOATS(GL_CURRENT_RASTER_POSITION, -100, 1000, 0.75, 1);
    CHECK_GET(GL_CURRENT_RASTER_TEXTURE_COORDS, 1, 2, 0, 1);
    CHECK_GET(GL_CURRENT_RASTER_DISTANCE, 7);
    CHECK_GET(GL_CURRENT_RASTER_POSITION_VALID, 1);
}
