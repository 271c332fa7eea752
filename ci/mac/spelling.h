#include <dirent.h>
#include <limits.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>

/* Overwrites `name` with the entry of the directory that differs from it in letter case at most, if there is one. */
static bool respell_name(const char *directory_path, char *name)
{
    DIR *directory = opendir(directory_path);
    if (!directory)
        return false;
    char alike[NAME_MAX + 1] = "";
    for (struct dirent *entry; strcmp(alike, name) != 0 && (entry = readdir(directory));)
        if (strcasecmp(entry->d_name, name) == 0)
            strcpy(alike, entry->d_name);
    closedir(directory);
    memcpy(name, alike, strlen(alike));
    return *alike;
}

/* Spells an absolute path as its directories do, from the slash at `start` on and as far as the path exists. */
static void respell(char *path, size_t start)
{
    bool exists = true;
    for (char *slash = path + start; exists && *slash;) {
        char *end = strchrnul(slash + 1, '/'), after = *end;
        *slash = *end = '\0';
        exists = respell_name(slash == path ? "/" : path, slash + 1);
        *slash = '/';
        *end = after;
        slash = end;
    }
}
