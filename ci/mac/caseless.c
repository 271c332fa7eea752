/* A FUSE file system that keeps the letter case of names and ignores it in lookups, as a Mac's usual volume does.
 * Only ASCII letters are folded.
 *
 *     caseless /BACKING-DIRECTORY MOUNT-POINT [FUSE-OPTIONS...]
 */
#define FUSE_USE_VERSION 31
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <fuse.h>
#include <stdio.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "spelling.h"

static const char *backing;

/* Where a path lies in the backing directory. */
#define STORED(path) stored((char[PATH_MAX]){0}, path)

static const char *stored(char *buffer, const char *path)
{
    snprintf(buffer, PATH_MAX, "%s%s", backing, path);
    if (lstat(buffer, &(struct stat){0}) != 0)
        respell(buffer, strlen(backing));
    return buffer;
}

static int outcome(ssize_t result) { return result < 0 ? -errno : (int)result; }

static void *start(struct fuse_conn_info *connection, struct fuse_config *config)
{
    config->use_ino = 1;
    config->hard_remove = 1;
    /* The kernel takes two spellings for two files, so what it remembers of one can go stale through the other. */
    config->attr_timeout = 0;
    config->negative_timeout = 0;
    return NULL;
}

static int describe(const char *path, struct stat *status, struct fuse_file_info *file)
{
    return outcome(file ? fstat(file->fh, status) : lstat(STORED(path), status));
}

static int list(const char *path, void *into, fuse_fill_dir_t add, off_t offset, struct fuse_file_info *file,
                enum fuse_readdir_flags flags)
{
    DIR *directory = opendir(STORED(path));
    if (!directory)
        return -errno;
    for (struct dirent *entry; (entry = readdir(directory));)
        add(into, entry->d_name, &(struct stat){.st_ino = entry->d_ino, .st_mode = DTTOIF(entry->d_type)}, 0, 0);
    return outcome(closedir(directory));
}

static int read_link(const char *path, char *target, size_t size)
{
    ssize_t length = readlink(STORED(path), target, size - 1);
    if (length < 0)
        return -errno;
    target[length] = '\0';
    return 0;
}

static int move(const char *from, const char *to, unsigned flags)
{
    char source[PATH_MAX], destination[PATH_MAX];
    /* Moving a file onto itself gives it the new spelling. */
    if (strcmp(stored(source, from), stored(destination, to)) == 0)
        strcpy(strrchr(destination, '/'), strrchr(to, '/'));
    return outcome(renameat2(AT_FDCWD, source, AT_FDCWD, destination, flags));
}

static int create_file(const char *path, mode_t mode, struct fuse_file_info *file)
{
    int descriptor = open(STORED(path), file->flags, mode);
    file->fh = descriptor;
    return descriptor < 0 ? -errno : 0;
}

static int open_file(const char *path, struct fuse_file_info *file) { return create_file(path, 0, file); }
static int close_file(const char *path, struct fuse_file_info *file) { return outcome(close(file->fh)); }

static int read_file(const char *path, char *bytes, size_t size, off_t offset, struct fuse_file_info *file)
{
    return outcome(pread(file->fh, bytes, size, offset));
}

static int write_file(const char *path, const char *bytes, size_t size, off_t offset, struct fuse_file_info *file)
{
    return outcome(pwrite(file->fh, bytes, size, offset));
}

static int resize(const char *path, off_t size, struct fuse_file_info *file)
{
    return outcome(file ? ftruncate(file->fh, size) : truncate(STORED(path), size));
}

static int set_mode(const char *path, mode_t mode, struct fuse_file_info *file)
{
    return outcome(file ? fchmod(file->fh, mode) : chmod(STORED(path), mode));
}

static int set_times(const char *path, const struct timespec times[2], struct fuse_file_info *file)
{
    return outcome(file ? futimens(file->fh, times) : utimensat(AT_FDCWD, STORED(path), times, AT_SYMLINK_NOFOLLOW));
}

static int allows(const char *path, int use) { return outcome(access(STORED(path), use)); }
static int make_directory(const char *path, mode_t mode) { return outcome(mkdir(STORED(path), mode)); }
static int remove_directory(const char *path) { return outcome(rmdir(STORED(path))); }
static int remove_file(const char *path) { return outcome(unlink(STORED(path))); }
static int make_link(const char *target, const char *path) { return outcome(symlink(target, STORED(path))); }
static int make_hard_link(const char *old, const char *path) { return outcome(link(STORED(old), STORED(path))); }
static int measure(const char *path, struct statvfs *volume) { return outcome(statvfs(backing, volume)); }

int main(int count, char **arguments)
{
    static const struct fuse_operations operations = {
        .init = start,          .getattr = describe,     .readdir = list,           .readlink = read_link,
        .rename = move,         .create = create_file,   .open = open_file,         .release = close_file,
        .read = read_file,      .write = write_file,     .truncate = resize,        .chmod = set_mode,
        .utimens = set_times,   .access = allows,        .mkdir = make_directory,   .rmdir = remove_directory,
        .unlink = remove_file,  .symlink = make_link,    .link = make_hard_link,    .statfs = measure,
    };
    if (count < 3) {
        fputs("usage: caseless /BACKING-DIRECTORY MOUNT-POINT [FUSE-OPTIONS...]\n", stderr);
        return 2;
    }
    backing = arguments[1];
    umask(0);
    arguments[1] = arguments[0];
    return fuse_main(count - 1, arguments + 1, &operations, NULL);
}
