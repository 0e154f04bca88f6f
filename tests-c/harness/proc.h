/* What the kernel knows of this process. */
#ifndef PROC_H
#define PROC_H

#include <dirent.h>
#include <stdio.h>
#include <string.h>

/* How many mappings have `text` in their line of /proc/self/maps. */
static inline int count_mappings(const char *text) {
    FILE *maps = fopen("/proc/self/maps", "r");
    int count = 0;
    for (char line[1024]; fgets(line, sizeof line, maps);) count += strstr(line, text) != NULL;
    fclose(maps);
    return count;
}

static inline int count_entries(const char *path) {
    DIR *folder = opendir(path);
    int count = 0;
    for (struct dirent *entry; (entry = readdir(folder));) count += entry->d_name[0] != '.';
    closedir(folder);
    return count;
}

/* A field of /proc/self/status, such as VmRSS. */
static inline long status_kib(const char *field) {
    FILE *status = fopen("/proc/self/status", "r");
    long kib = -1;
    for (char line[256]; fgets(line, sizeof line, status);)
        if (!strncmp(line, field, strlen(field))) sscanf(line + strlen(field), ": %ld", &kib);
    fclose(status);
    return kib;
}

static inline int count_running_threads(void) {
    DIR *folder = opendir("/proc/self/task");
    int count = 0;
    for (struct dirent *entry; (entry = readdir(folder));) {
        char path[300], state = 0;
        snprintf(path, sizeof path, "/proc/self/task/%s/stat", entry->d_name);
        FILE *stat = entry->d_name[0] == '.' ? NULL : fopen(path, "r");
        if (stat) count += fscanf(stat, "%*d (%*[^)]) %c", &state) == 1 && state == 'R', fclose(stat);
    }
    closedir(folder);
    return count;
}

static inline int count_threads(void) { return count_entries("/proc/self/task"); }
static inline int count_descriptors(void) { return count_entries("/proc/self/fd"); }

#endif
