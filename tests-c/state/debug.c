/* KHR_debug. */
#include "harness.h"

#define FAILS(error, call) (call, check_enum(HERE, #call, glGetError(), error))

struct heard {
    int count;
    GLenum source, type, severity;
    char text[256];
};

static void APIENTRY listen(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                            const void *user) {
    (void)id;
    struct heard *heard = (struct heard *)user;
    *heard = (struct heard){heard->count + 1, source, type, severity, ""};
    snprintf(heard->text, sizeof heard->text, "%.*s", length, text);
}

static void mark(GLuint id, GLenum severity, const char *text) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, text);
}

CASE(an_error_reaches_the_callback_with_its_command_and_reason) {
    struct heard heard = {0};
    void *user;
    glDebugMessageCallback(listen, &heard);
    glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &user);
    CHECK(user == &heard);
    FAILS(GL_INVALID_ENUM, glEnable(GL_RED));
    CHECK_INT(heard.count, 0);
    glEnable(GL_DEBUG_OUTPUT);
    FAILS(GL_INVALID_ENUM, glEnable(GL_RED));
    CHECK(heard.source == GL_DEBUG_SOURCE_API && heard.type == GL_DEBUG_TYPE_ERROR);
    CHECK_ENUM(heard.severity, GL_DEBUG_SEVERITY_HIGH);
    CHECK_STRING(heard.text, "glEnable: GL_INVALID_ENUM: cap cannot be GL_RED");
    CHECK_GET(GL_DEBUG_LOGGED_MESSAGES, 0);
}

CASE(the_log_gives_whole_messages_oldest_first) {
    char texts[9];
    GLuint ids[3];
    GLsizei lengths[3];
    glEnable(GL_DEBUG_OUTPUT);
    mark(1, GL_DEBUG_SEVERITY_HIGH, "one");
    mark(2, GL_DEBUG_SEVERITY_LOW, "off by default");
    mark(3, GL_DEBUG_SEVERITY_MEDIUM, "two");
    mark(4, GL_DEBUG_SEVERITY_HIGH, "three");
    CHECK_INT(glGetDebugMessageLog(3, sizeof texts, NULL, NULL, ids, NULL, lengths, texts), 2);
    CHECK_BYTES(texts, "one\0two", 8);
    CHECK(ids[1] == 3 && lengths[1] == 4);
    CHECK_GET(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, 6);
}

CASE(a_full_log_drops_new_messages) {
    GLint limit;
    GLuint id;
    glGetIntegerv(GL_MAX_DEBUG_LOGGED_MESSAGES, &limit);
    glEnable(GL_DEBUG_OUTPUT);
    for (int i = 0; i < limit + 5; i++) mark(i, GL_DEBUG_SEVERITY_HIGH, "");
    CHECK_GET(GL_DEBUG_LOGGED_MESSAGES, limit);
    CHECK(glGetDebugMessageLog(1, -1, NULL, NULL, &id, NULL, NULL, NULL) == 1 && id == 0);
}

CASE(a_group_undoes_its_own_filters) {
    struct heard heard = {0};
    glDebugMessageCallback(listen, &heard);
    glEnable(GL_DEBUG_OUTPUT);
    glPushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 1, 5, "scene and more");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    mark(1, GL_DEBUG_SEVERITY_HIGH, "silent");
    CHECK_GET(GL_DEBUG_GROUP_STACK_DEPTH, 2);
    glPopDebugGroup();
    CHECK(heard.count == 2 && heard.type == GL_DEBUG_TYPE_POP_GROUP);
    CHECK_STRING(heard.text, "scene");
    FAILS(GL_STACK_UNDERFLOW, glPopDebugGroup());
    for (int depth = 1; depth < 64; depth++) glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, 0, NULL);
    FAILS(GL_STACK_OVERFLOW, glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, 0, ""));
}

CASE(every_kind_of_object_has_a_label_of_its_own) {
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBindTexture(GL_TEXTURE_2D, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    const GLuint objects[][2] = {
        {GL_VERTEX_ARRAY, array}, {GL_BUFFER, 1}, {GL_TEXTURE, 1}, {GL_FRAMEBUFFER, 1}, {GL_RENDERBUFFER, 1},
        {GL_QUERY, 1}, {GL_DISPLAY_LIST, glGenLists(1)}, {GL_PROGRAM, glCreateProgram()},
        {GL_SHADER, glCreateShader(GL_VERTEX_SHADER)},
    };
    for (size_t i = 0; i < COUNT(objects); i++) glObjectLabel(objects[i][0], objects[i][1], -1, &"abcdefghi"[i]);
    for (size_t i = 0; i < COUNT(objects); i++) {
        char label[16];
        glGetObjectLabel(objects[i][0], objects[i][1], sizeof label, NULL, label);
        CHECK_STRING(label, &"abcdefghi"[i]);
    }
    FAILS(GL_INVALID_VALUE, glObjectLabel(GL_SHADER, objects[7][1], -1, "a program"));
}

CASE(a_label_ends_with_its_object) {
    GLsizei length;
    glBindTexture(GL_TEXTURE_2D, 5);
    glObjectLabel(GL_TEXTURE, 5, -1, "bricks");
    glGetObjectLabel(GL_TEXTURE, 5, 0, &length, NULL);
    CHECK_INT(length, 6);
    glDeleteTextures(1, (GLuint[]){5});
    FAILS(GL_INVALID_VALUE, glGetObjectLabel(GL_TEXTURE, 5, 0, &length, NULL));
    glBindTexture(GL_TEXTURE_2D, 5);
    glGetObjectLabel(GL_TEXTURE, 5, 0, &length, NULL);
    CHECK_INT(length, 0);
}

CASE(bad_calls_are_refused) {
    const GLenum any = GL_DONT_CARE, high = GL_DEBUG_SEVERITY_HIGH;
    FAILS(GL_INVALID_ENUM, glDebugMessageInsert(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, 0, high, -1, ""));
    FAILS(GL_INVALID_ENUM, mark(0, any, ""));
    FAILS(GL_INVALID_VALUE, mark(0, high, NULL));
    FAILS(GL_INVALID_VALUE, glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, 4096, "short"));
    FAILS(GL_INVALID_OPERATION, glDebugMessageControl(any, any, any, 1, (GLuint[]){1}, GL_TRUE));
    FAILS(GL_INVALID_ENUM, glObjectLabel(GL_SAMPLER, 1, -1, ""));
    FAILS(GL_INVALID_VALUE, glObjectPtrLabel(NULL, -1, ""));
}
