/* Strings, visuals and configs. */
#include "window.h"

static int of_visual(XVisualInfo *visual, int attribute) {
    int value = -1;
    CHECK_INT(glXGetConfig(display, visual, attribute, &value), 0);
    return value;
}

static int of_config(GLXFBConfig config, int attribute) {
    int value = -1;
    CHECK_INT(glXGetFBConfigAttrib(display, config, attribute, &value), 0);
    return value;
}

static XVisualInfo *find_again(VisualID id) {
    int count;
    return XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count);
}

#define CHOOSE_CONFIGS(count, ...) glXChooseFBConfig(display, 0, (int[]){__VA_ARGS__, None}, count)

X_CASE(glx_works_on_a_server_without_it) {
    open_display();
    int major, minor, unused;
    REQUIRE(!XQueryExtension(display, "GLX", &unused, &unused, &unused));
    CHECK(glXQueryExtension(display, NULL, NULL));
    CHECK(glXQueryVersion(display, &major, &minor) && major == 1 && minor == 4);
    CHECK_STRING(glXGetClientString(display, GLX_VERSION), "1.4");
    const char *extensions = glXQueryExtensionsString(display, 0);
    CHECK_STRING(glXGetClientString(display, GLX_EXTENSIONS), extensions);
    CHECK_STRING(glXQueryServerString(display, 0, GLX_EXTENSIONS), extensions);
    CHECK(strstr(extensions, "GLX_ARB_create_context ") && strstr(extensions, "GLX_EXT_swap_control "));
}

X_CASE(the_first_match_has_depth_and_stencil_on_the_default_visual) {
    open_display();
    XVisualInfo *visual = CHOOSE_VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER);
    CHECK(visual->depth == 24 && visual->visual == DefaultVisual(display, 0));
    CHECK_INT(of_visual(visual, GLX_DEPTH_SIZE), 24);
    CHECK_INT(of_visual(visual, GLX_STENCIL_SIZE), 8);

    int count;
    GLXFBConfig *configs = CHOOSE_CONFIGS(&count, GLX_ALPHA_SIZE, 8, GLX_ACCUM_RED_SIZE, 1);
    CHECK_INT(glXGetVisualFromFBConfig(display, configs[0])->depth, 24);
    CHECK_INT(of_config(configs[0], GLX_DEPTH_SIZE), 24);
    CHECK_INT(of_config(configs[0], GLX_STENCIL_SIZE), 8);
    CHECK_INT(of_config(configs[0], GLX_SAMPLES), 0);
}

X_CASE(configs_are_sorted_as_the_specification_says) {
    open_display();
    int count, previous = -1;
    GLXFBConfig *configs = CHOOSE_CONFIGS(&count, GLX_DOUBLEBUFFER, GLX_DONT_CARE, GLX_DRAWABLE_TYPE, GLX_DONT_CARE);
    REQUIRE(count >= 8);
    for (int i = 0; i < 8; i++) {
        int rank = 100 * of_config(configs[i], GLX_BUFFER_SIZE) + 10 * of_config(configs[i], GLX_DOUBLEBUFFER) +
                   of_config(configs[i], GLX_SAMPLES) + !of_config(configs[i], GLX_STENCIL_SIZE);
        CHECK(rank > previous);
        previous = rank;
    }
    GLXFBConfig last = configs[count - 1];
    configs = CHOOSE_CONFIGS(&count, GLX_STEREO, True, GLX_FBCONFIG_ID, of_config(last, GLX_FBCONFIG_ID));
    CHECK(count == 1 && configs[0] == last);
}

X_CASE(what_is_not_offered_is_not_chosen) {
    open_display();
    int count = -1;
    CHECK(!CHOOSE_VISUAL(GLX_RGBA, GLX_STEREO));
    CHECK(!CHOOSE_VISUAL(GLX_RGBA, GLX_DEPTH_SIZE, 32));
    CHECK(!CHOOSE_VISUAL(GLX_RGBA, GLX_SAMPLES, 8));
    CHECK(!CHOOSE_VISUAL(GLX_RGBA, GLX_LEVEL, 1));
    CHECK(!CHOOSE_VISUAL(GLX_BUFFER_SIZE, 8));
    CHECK(!CHOOSE_CONFIGS(&count, 0x7777, 1) && count == 0);
    CHECK(!glXGetFBConfigs(display, 1, &count));
}

X_CASE(a_visual_stands_for_all_that_was_asked_of_it) {
    open_display();
    XVisualInfo *single = CHOOSE_VISUAL(GLX_RGBA);
    XVisualInfo *rich = CHOOSE_VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_ALPHA_SIZE, 1, GLX_SAMPLES, 2);
    REQUIRE(single->visualid == rich->visualid);
    CHECK_INT(of_visual(single, GLX_DOUBLEBUFFER), 0);
    open_gl_window(find_again(rich->visualid));
    CHECK_GET(GL_DOUBLEBUFFER, 1);
    CHECK_GET(GL_ALPHA_BITS, 8);
    CHECK_GET(GL_SAMPLES, 4);
    CHECK_GET(GL_ACCUM_RED_BITS, 16);
}

X_CASE(null_arguments_do_no_harm) {
    open_display();
    int value;
    CHECK(!glXChooseVisual(NULL, 0, NULL) && !glXQueryExtension(NULL, NULL, NULL) && !glXGetFBConfigs(NULL, 0, NULL));
    CHECK(glXChooseFBConfig(display, 0, NULL, NULL));
    CHECK(glXQueryVersion(display, NULL, NULL));
    CHECK_INT(glXGetConfig(display, NULL, GLX_RGBA, &value), GLX_BAD_VISUAL);
    CHECK_INT(glXGetConfig(display, CHOOSE_VISUAL(GLX_RGBA), GLX_RGBA, NULL), 0);
    CHECK_INT(glXGetConfig(display, CHOOSE_VISUAL(GLX_RGBA), 0x7777, &value), GLX_BAD_ATTRIBUTE);
    CHECK(!glXGetVisualFromFBConfig(display, NULL));
    CHECK(!glXGetProcAddress(NULL));
}

X_CASE_ON(with_many_visuals_each_is_described_and_an_id_tells_the_kind, "-screen 0 640x480x24 +extension GLX") {
    open_display();
    int count;
    XVisualInfo *all = XGetVisualInfo(display, VisualClassMask, &(XVisualInfo){.class = TrueColor}, &count);
    for (int i = 0; i < count; i++)
        CHECK(of_visual(all + i, GLX_USE_GL) && of_visual(all + i, GLX_RGBA) && of_visual(all + i, GLX_DEPTH_SIZE));
    /* A server whose own GLX has no driver adds no visuals. */
    if (count < 8) return;
    VisualID single = CHOOSE_VISUAL(GLX_RGBA)->visualid, twofold = CHOOSE_VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER)->visualid;
    CHECK_INT(of_visual(find_again(single), GLX_DOUBLEBUFFER), 0);
    CHECK_INT(of_visual(find_again(twofold), GLX_DOUBLEBUFFER), 1);
}

X_CASE(there_is_a_config_without_stencil_for_programs_that_refuse_one) {
    open_display();
    int count, first = -1, last = -1;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, (int[]){GLX_DOUBLEBUFFER, True, GLX_ALPHA_SIZE, 1, None}, &count);
    REQUIRE(count > 1);
    glXGetFBConfigAttrib(display, configs[0], GLX_STENCIL_SIZE, &first);
    glXGetFBConfigAttrib(display, configs[1], GLX_STENCIL_SIZE, &last);
    CHECK_INT(first, 8);
    CHECK_INT(last, 0);
}
