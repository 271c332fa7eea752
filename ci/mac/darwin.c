/* Preloaded into a Linux program, this makes its machine look like a Mac. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "spelling.h"

#define REAL(function) ((__typeof__(&function))dlsym(RTLD_NEXT, #function))

/* The same as cmfind's `Machine::typical`. */
int uname(struct utsname *names)
{
    *names = (struct utsname){
        .sysname = "Darwin", .nodename = "localhost", .release = "23.0.0", .version = "Rehearsal", .machine = "arm64"};
    return 0;
}

/* A Mac's realpath gives each name as its directory spells it. */
char *realpath(const char *path, char *buffer)
{
    char *real = REAL(realpath)(path, buffer);
    if (real)
        respell(real, 0);
    return real;
}

/* A Mac's headers are in its SDK. CMake looks for one by this file's absence. */
static bool is_hidden(const char *path)
{
    bool hidden = strcmp(path, "/usr/include/sys/types.h") == 0;
    if (hidden)
        errno = ENOENT;
    return hidden;
}

int access(const char *path, int use) { return is_hidden(path) ? -1 : REAL(access)(path, use); }

int statx(int directory, const char *path, int flags, unsigned mask, struct statx *status)
{
    /* Rust passes no path to find out whether the call exists. */
    const char *volatile given = path;
    return given && is_hidden(given) ? -1 : REAL(statx)(directory, path, flags, mask, status);
}
