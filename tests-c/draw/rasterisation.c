/* Which pixels points, lines and polygons cover, and with what values. */
#include "harness.h"
#include "random.h"

#define WHITE 255, 255, 255, 255
#define BLANK 0, 0, 0, 0

static void line(float x0, float y0, float x1, float y1) {
    glBegin(GL_LINES);
    glVertex2f(x0, y0);
    glVertex2f(x1, y1);
    glEnd();
}

static void point(float x, float y) {
    glBegin(GL_POINTS);
    glVertex2f(x, y);
    glEnd();
}

static void add_up(GLubyte level) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(level, level, level, level);
}

BARE_CASE(a_clipped_mesh_covers_every_pixel_once) {
    enum { CELLS = 60, SIDE = 300 };
    static float grid[CELLS + 1][CELLS + 1][4];
    open_context(SIDE, SIDE, NULL);
    for (int y = 0; y <= CELLS; y++)
        for (int x = 0; x <= CELLS; x++) {
            /* The rim lies far outside the guard band. */
            float reach = x % CELLS && y % CELLS ? 1.2f : 500, w = random_between(0.5f, 3);
            float *vertex = grid[y][x];
            vertex[0] = (2 * (x + random_between(-0.2f, 0.2f)) / CELLS - 1) * reach * w;
            vertex[1] = (2 * (y + random_between(-0.2f, 0.2f)) / CELLS - 1) * reach * w;
            vertex[3] = w;
        }
    add_up(10);
    for (int y = 0; y < CELLS; y++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int x = 0; x <= CELLS; x++) glVertex4fv(grid[y + 1][x]), glVertex4fv(grid[y][x]);
        glEnd();
    }
    CHECK_RECT(0, 0, SIDE, SIDE, 10, 10, 10, 10);
}

CASE(an_edge_through_pixel_centres_belongs_to_one_side) {
    use_pixel_coordinates();
    glRectf(2.5f, 3.5f, 6.5f, 5.5f);
    CHECK_RECT(2, 3, 4, 2, WHITE);
    CHECK_INT(count_pixels(WHITE), 8);
}

CASE(vertices_keep_eight_subpixel_bits) {
    use_pixel_coordinates();
    glRectf(2.5f + 1.f / 256, 0, 4.5f + 1.f / 256, 1);
    CHECK_RECT(3, 0, 2, 1, WHITE);
    CHECK_INT(count_pixels(WHITE), 2);
}

CASE(colours_are_perspective_correct) {
    glBegin(GL_QUADS);
    glColor3f(0, 0, 0), glVertex4f(-1, 1, 0, 1), glVertex4f(-1, -1, 0, 1);
    glColor3f(1, 0, 0), glVertex4f(3, -3, 0, 3), glVertex4f(3, 3, 0, 3);
    glEnd();
    for (int x = 0; x < SIZE; x += 9) {
        double along = (x + 0.5) / SIZE;
        CHECK_PIXEL_NEAR(x, 20, 1, (int)lround(255 * (along / 3) / (1 - along + along / 3)), 0, 0, 255);
    }
}

CASE(flat_shading_takes_the_provoking_vertex_even_when_it_is_clipped) {
    glShadeModel(GL_FLAT);
    glBegin(GL_TRIANGLES);
    glColor3f(1, 0, 0), glVertex3f(-1, -1, 0), glVertex3f(1, -1, 0);
    glColor3f(0, 1, 0), glVertex3f(0, 3, 4);
    glEnd();
    CHECK_PIXEL(32, 5, 0, 255, 0, 255);
    CHECK_PIXEL(32, 40, BLANK);
}

CASE(the_shade_model_may_change_between_draws) {
    use_pixel_coordinates();
    for (int band = 0; band < 4; band++) {
        glShadeModel(band % 2 ? GL_SMOOTH : GL_FLAT);
        glBegin(GL_QUADS);
        glColor3f(0, 0, 1), glVertex2i(0, 8 * band + 8), glVertex2i(0, 8 * band);
        glColor3f(1, 0, 0), glVertex2i(SIZE, 8 * band), glVertex2i(SIZE, 8 * band + 8);
        glEnd();
    }
    for (int y = 0; y < 32; y += 16) {
        CHECK_RECT(0, y, SIZE, 8, 255, 0, 0, 255);
        CHECK_PIXEL_NEAR(SIZE / 2, y + 12, 3, 128, 0, 128, 255);
    }
}

CASE(long_strips_fans_and_loops_join_up_across_pieces) {
    enum { VERTICES = 20000 };
    static float rim[VERTICES][2];
    for (int i = 0; i < VERTICES; i++) {
        rim[i][0] = 2 * cos(2 * M_PI * i / VERTICES);
        rim[i][1] = 2 * sin(2 * M_PI * i / VERTICES);
    }
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, rim);
    glEnable(GL_CULL_FACE);
    add_up(10);
    glDrawArrays(GL_TRIANGLE_FAN, 0, VERTICES);
    glDrawArrays(GL_POLYGON, 0, VERTICES);
    static GLushort zigzag[VERTICES];
    for (int i = 0; i < VERTICES; i++) zigzag[i] = i % 2 ? (i + 1) / 2 : (VERTICES - i / 2) % VERTICES;
    glDrawElements(GL_TRIANGLE_STRIP, VERTICES, GL_UNSIGNED_SHORT, zigzag);
    CHECK_RECT(0, 0, SIZE, SIZE, 30, 30, 30, 30);

    glClear(GL_COLOR_BUFFER_BIT);
    glTranslatef(0, -1.f / SIZE, 0);
    glDrawArrays(GL_LINE_LOOP, 0, VERTICES / 2 + 1);
    CHECK_RECT(0, 31, SIZE - 1, 1, 10, 10, 10, 10);
}

CASE(lines_leave_out_their_last_pixel) {
    use_pixel_coordinates();
    add_up(10);
    glBegin(GL_LINE_LOOP);
    glVertex2f(2.5f, 2.5f), glVertex2f(12.5f, 2.5f), glVertex2f(12.5f, 12.5f);
    glEnd();
    CHECK_RECT(2, 2, 11, 1, 10, 10, 10, 10);
    CHECK_RECT(12, 2, 1, 11, 10, 10, 10, 10);
    CHECK_INT(count_pixels(10, 10, 10, 10), 30);
}

CASE(a_line_draws_the_diamonds_that_it_leaves) {
    use_pixel_coordinates();
    line(1.7f, 1.5f, 4.6f, 1.5f);
    CHECK_RECT(1, 1, 3, 1, WHITE);
    line(1.9f, 3.9f, 4.9f, 3.9f);
    CHECK_RECT(2, 3, 3, 1, WHITE);
    line(8.4f, 8.5f, 8.6f, 8.5f);
    CHECK_INT(count_pixels(WHITE), 6);
}

CASE(wide_lines_repeat_across_their_minor_axis) {
    use_pixel_coordinates();
    glLineWidth(3);
    line(10.5f, 10.5f, 20.5f, 10.5f);
    line(40.5f, 10.5f, 50.5f, 20.5f);
    CHECK_RECT(10, 9, 10, 3, WHITE);
    CHECK_RECT(45, 14, 1, 3, WHITE);
    CHECK_INT(count_pixels(WHITE), 60);
}

CASE(the_stipple_runs_on_through_a_strip) {
    use_pixel_coordinates();
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, 0x00f1);
    glBegin(GL_LINE_STRIP);
    glVertex2f(20.5f, 0.5f), glVertex2f(10.5f, 0.5f), glVertex2f(10.5f, 20.5f);
    glEnd();
    CHECK_RECT(19, 0, 2, 1, WHITE);
    CHECK_RECT(11, 0, 2, 1, WHITE);
    CHECK_RECT(10, 0, 1, 6, WHITE);
    CHECK_INT(count_pixels(WHITE), 10);
}

CASE(points_are_centred_on_a_pixel_or_a_corner) {
    use_pixel_coordinates();
    glPointSize(3);
    point(10.9f, 10.1f);
    glPointSize(2);
    point(20.6f, 20.4f);
    CHECK_RECT(9, 9, 3, 3, WHITE);
    CHECK_RECT(20, 19, 2, 2, WHITE);
    CHECK_INT(count_pixels(WHITE), 13);
}

static double covered_area(void) {
    static GLubyte alpha[SIZE * SIZE];
    double area = 0;
    glReadPixels(0, 0, SIZE, SIZE, GL_ALPHA, GL_UNSIGNED_BYTE, alpha);
    for (size_t i = 0; i < sizeof alpha; i++) area += alpha[i] / 255.;
    glClear(GL_COLOR_BUFFER_BIT);
    return area;
}

CASE(antialiased_coverage_adds_up_to_the_area) {
    use_pixel_coordinates();
    glEnable(GL_POINT_SMOOTH), glEnable(GL_LINE_SMOOTH), glEnable(GL_POLYGON_SMOOTH);
    glPointSize(10);
    point(30.3f, 30.6f);
    CHECK_NEAR(covered_area(), M_PI * 25, 1);
    glLineWidth(2.5f);
    line(10.2f, 10.3f, 40.2f, 50.3f);
    CHECK_NEAR(covered_area(), 125, 1);
    glRectf(10.25f, 10.5f, 30.5f, 20.75f);
    CHECK_PIXEL(20, 15, WHITE);
    CHECK_NEAR(covered_area(), 20.25 * 10.25, 1);
}

CASE(the_polygon_stipple_spares_lines_of_the_same_draw) {
    GLubyte pattern[128];
    memset(pattern, 0x0f, sizeof pattern);
    use_pixel_coordinates();
    glPolygonStipple(pattern);
    glEnable(GL_POLYGON_STIPPLE);
    glPolygonMode(GL_BACK, GL_LINE);
    glRectf(0, 0, 32, 1);
    glRectf(16.5f, 10.5f, 0.5f, 20.5f);
    CHECK_RECT(24, 0, 4, 1, BLANK);
    CHECK_RECT(28, 0, 4, 1, WHITE);
    CHECK_RECT(0, 10, 17, 1, WHITE);
    CHECK_INT(count_pixels(WHITE), 16 + 52);
}

CASE(vertices_that_are_not_finite_harm_nothing) {
    float values[] = {NAN, INFINITY, -INFINITY, 3e38f, -3e38f, 1e-40f, 0, 1};
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        glBegin(mode);
        for (int i = 0; i < 600; i++)
            glVertex4f(values[random_below(8)], values[random_below(8)], values[random_below(8)], values[random_below(8)]);
        glEnd();
    }
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    CHECK_RECT(0, 0, SIZE, SIZE, 0, 255, 0, 255);
}

CASE(a_level_line_between_whole_coordinates_covers_that_span) {
    use_pixel_coordinates();
    glBegin(GL_LINES);
    glVertex2f(20, 3.5f), glVertex2f(30, 3.5f), glVertex2f(30, 5.5f), glVertex2f(20, 5.5f);
    glEnd();
    CHECK_RECT(20, 3, 10, 1, 255, 255, 255, 255);
    CHECK_RECT(20, 5, 10, 1, 255, 255, 255, 255);
    CHECK_INT(count_pixels(255, 255, 255, 255), 20);
}
