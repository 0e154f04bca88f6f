/* Occlusion queries and sync objects. */
#include "objects.h"

static GLuint query_result(GLuint query) {
    GLuint samples = ~0u;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    return samples;
}

static void count_rectangle(GLuint query, int width, int height) {
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glRecti(0, 0, width, height);
    glEndQuery(GL_SAMPLES_PASSED);
}

CASE(a_query_counts_the_samples_that_pass_the_depth_test) {
    use_pixel_coordinates();
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glColorMask(0, 0, 0, 0);
    count_rectangle(1, 10, 10);
    count_rectangle(2, 20, 10);
    count_rectangle(3, 20, 10);
    glRecti(0, 0, SIZE, SIZE);
    CHECK_INT(query_result(3), 0);
    CHECK_INT(query_result(2), 100);
    CHECK_INT(query_result(1), 100);
}

CASE(a_query_that_is_used_again_starts_from_zero) {
    use_pixel_coordinates();
    count_rectangle(1, 10, 10);
    count_rectangle(1, 3, 2);
    CHECK_INT(query_result(1), 6);
}

CASE(clears_and_blits_are_not_counted_but_each_sample_is) {
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIZE, SIZE, 4);
    use_pixel_coordinates();
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glBlitFramebuffer(0, 0, 4, 4, 4, 4, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glRecti(0, 0, 5, 1);
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_INT(query_result(1), 20);
}

CASE(polling_ends_without_a_flush) {
    use_pixel_coordinates();
    count_rectangle(1, SIZE, SIZE);
    for (GLint available = 0; !available;) glGetQueryObjectiv(1, GL_QUERY_RESULT_AVAILABLE, &available);
    CHECK_INT(query_result(1), SIZE * SIZE);
}

CASE(bad_queries_are_refused) {
    GLuint query;
    GLint current;
    glGenQueries(1, &query);
    CHECK(!glIsQuery(query));
    FAILS(GL_INVALID_OPERATION, query_result(query));
    FAILS(GL_INVALID_OPERATION, glEndQuery(GL_SAMPLES_PASSED));
    FAILS(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 0));
    FAILS(GL_INVALID_ENUM, glBeginQuery(GL_TIME_ELAPSED, query));
    glBeginQuery(GL_SAMPLES_PASSED, query);
    FAILS(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, query + 1));
    FAILS(GL_INVALID_OPERATION, query_result(query));
    glDeleteQueries(1, &query);
    glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &current);
    CHECK_INT(current, 0);
}

CASE(a_fence_orders_one_context_after_another) {
    GLuint object = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIZE, SIZE, 0);
    fill_viewport(0, 1, 0, 1);
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    open_context(1, 1, OSMesaGetCurrentContext());
    glWaitSync(fence, 0, GL_TIMEOUT_IGNORED);
    glBindFramebuffer(GL_FRAMEBUFFER, object);
    CHECK_RECT(0, 0, SIZE, SIZE, 0, 255, 0, 255);
    CHECK_ENUM(glClientWaitSync(fence, 0, 0), GL_ALREADY_SIGNALED);
}

CASE(a_wait_may_be_as_long_as_the_type_allows) {
    GLint status, length;
    fill_viewport(0, 1, 0, 1);
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    GLenum outcome = glClientWaitSync(fence, 0, UINT64_MAX);
    CHECK(outcome == GL_CONDITION_SATISFIED || outcome == GL_ALREADY_SIGNALED);
    glGetSynciv(fence, GL_SYNC_STATUS, 4, &length, &status);
    CHECK(length == 1 && status == GL_SIGNALED);
}

CASE(a_deleted_or_made_up_sync_is_refused) {
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    FAILS(GL_INVALID_VALUE, glWaitSync(fence, 0, 5));
    glDeleteSync(fence);
    CHECK(!glIsSync(fence) && !glIsSync((GLsync)&fence));
    FAILS(GL_INVALID_VALUE, CHECK_ENUM(glClientWaitSync(fence, 0, 0), GL_WAIT_FAILED));
    FAILS(GL_INVALID_VALUE, glDeleteSync(fence));
    FAILS(GL_NO_ERROR, glDeleteSync(NULL));
}

CASE(results_become_available_in_order) {
    glBeginQuery(GL_SAMPLES_PASSED, 1), glRectf(-1, -1, 1, 1), glEndQuery(GL_SAMPLES_PASSED);
    glBeginQuery(GL_SAMPLES_PASSED, 2), glEndQuery(GL_SAMPLES_PASSED);
    GLuint value = 9;
    glGetQueryObjectuiv(2, GL_QUERY_RESULT, &value);
    CHECK_INT(value, 0);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT_AVAILABLE, &value);
    CHECK_INT(value, GL_TRUE);
}
