/*
 * Loads the engine on Linux and macOS.
 *
 * A child of fork() has only the thread that forked. The runtime that it inherits would wait for ever for the others,
 * at its next garbage collection or at a lock that one of them held. So a child never enters its parent's engine, and
 * loads a new one.
 */
#define _GNU_SOURCE

#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#ifdef __linux__
#include <fcntl.h>
#include <sys/sendfile.h>
#include <unistd.h>
#endif

#include "front.h"

#ifdef __APPLE__
#define EXTENSION ".dylib"
#else
#define EXTENSION ".so"
#endif

#define CANNOT_LOAD_AFTER_FORK "GroundMotion cannot be loaded again in a child of fork()"

static char folder[PATH_MAX];
static pthread_mutex_t loading = PTHREAD_MUTEX_INITIALIZER;
static struct engine process_engine;
static atomic_bool is_loaded;
static int process_generation;

static void before_fork(void)
{
    pthread_mutex_lock(&loading);
}

static void after_fork_in_parent(void)
{
    pthread_mutex_unlock(&loading);
}

static void after_fork_in_child(void)
{
    if (atomic_exchange(&is_loaded, false))
        process_generation++;

    pthread_mutex_unlock(&loading);
}

__attribute__((constructor)) static void initialize(void)
{
    pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child);

    /* The library's path may be relative, so it is resolved before the program can change its working folder. */
    Dl_info library;
    if (dladdr(folder, &library) != 0 && realpath(library.dli_fname, folder) != NULL)
        *strrchr(folder, '/') = '\0';
}

const struct engine *current_engine(void)
{
    if (atomic_load(&is_loaded))
        return &process_engine;

    pthread_mutex_lock(&loading);
    if (!atomic_load(&is_loaded)) {
        load_engine(&process_engine, process_generation);
        atomic_store(&is_loaded, true);
    }

    pthread_mutex_unlock(&loading);
    return &process_engine;
}

static void *open_library(struct engine *engine, const char *path, const char *problem)
{
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (library == NULL)
        fail_engine(engine, problem, dlerror());

    return library;
}

#ifdef __linux__

static bool copy_content(int source, int destination)
{
    for (;;) {
        ssize_t copied = sendfile(destination, source, NULL, 1 << 24);
        if (copied == 0)
            return true;
        if (copied < 0 && errno != EINTR)
            return false;
    }
}

/* Copies a file into one that exists only in memory. Returns its descriptor, or -1 with errno set. */
static int copy_to_memory(const char *path)
{
    int source = open(path, O_RDONLY | O_CLOEXEC);
    if (source < 0)
        return -1;

    int copy = memfd_create("groundmotion", MFD_CLOEXEC);
    bool is_copied = copy >= 0 && copy_content(source, copy);
    int cause = errno;
    close(source);
    if (is_copied)
        return copy;

    if (copy >= 0)
        close(copy);
    errno = cause;
    return -1;
}

/* dlopen returns the library that is already loaded if it knows the file or the name, so both must be new. */
static void *open_after_fork(struct engine *engine, const char *path, int generation)
{
    int copy = copy_to_memory(path);
    if (copy < 0) {
        fail_engine(engine, CANNOT_LOAD_AFTER_FORK, strerror(errno));
        return NULL;
    }

    /* An ancestor may have had the same descriptor, so each generation writes one more slash. */
    char name[PATH_MAX] = "/proc/self/fd";
    size_t length = strlen(name);
    for (int i = 0; i < generation && length < sizeof name - sizeof "2147483647"; i++)
        name[length++] = '/';
    snprintf(name + length, sizeof name - length, "%d", copy);

    /* The descriptor stays open, because other code that loads from memory would otherwise get the same name. */
    return open_library(engine, name, CANNOT_LOAD_AFTER_FORK);
}

#else

static void *open_after_fork(struct engine *engine, const char *path, int generation)
{
    (void)path;
    (void)generation;
    fail_engine(engine, CANNOT_LOAD_AFTER_FORK, "fork before the first call, or start a new program");
    return NULL;
}

#endif

/* An engine ends the process if it cannot reserve its heap, so this tries first, with a margin for its code. */
static bool has_address_space(void)
{
    const size_t heap = (size_t)1 << 30;
    const size_t margin = (size_t)128 << 20;
    void *space = mmap(NULL, heap + margin, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (space == MAP_FAILED)
        return false;

    munmap(space, heap + margin);
    return true;
}

void *open_engine(struct engine *engine, int generation)
{
    if (!has_address_space()) {
        fail_engine(engine, "GroundMotion cannot reserve 1.2 GB of address space", "raise the limit (ulimit -v)");
        return NULL;
    }

    char path[PATH_MAX + 64];
    snprintf(path, sizeof path, "%s/libgroundmotion_%s" EXTENSION, folder, engine->instructions);
    if (generation > 0)
        return open_after_fork(engine, path, generation);

    return open_library(engine, path, "GroundMotion cannot load its engine, which must be beside the library");
}

void *find_function(void *library, const char *name)
{
    return dlsym(library, name);
}
