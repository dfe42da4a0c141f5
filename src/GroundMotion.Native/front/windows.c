/* Loads the engine on Windows. */
#include <stdio.h>
#include <wchar.h>
#include <windows.h>

#include "front.h"

enum { LONGEST_PATH = 32768, LONGEST_NAME = 64 };

static INIT_ONCE loading = INIT_ONCE_STATIC_INIT;
static struct engine process_engine;

static BOOL CALLBACK load_once(INIT_ONCE *once, void *argument, void **result)
{
    (void)once;
    (void)argument;
    (void)result;
    load_engine(&process_engine, 0);
    return TRUE;
}

const struct engine *current_engine(void)
{
    InitOnceExecuteOnce(&loading, load_once, NULL, NULL);
    return &process_engine;
}

static HMODULE open_beside_this_library(const char *instructions)
{
    static wchar_t path[LONGEST_PATH + LONGEST_NAME];

    HMODULE self;
    DWORD flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN;
    if (!GetModuleHandleExW(flags, path, &self) || GetModuleFileNameW(self, path, LONGEST_PATH) == 0)
        return NULL;

    wchar_t *name = wcsrchr(path, L'\\') + 1;
    swprintf(name, LONGEST_NAME, L"groundmotion_%hs.dll", instructions);
    return LoadLibraryW(path);
}

void *open_engine(struct engine *engine, int generation)
{
    (void)generation;
    HMODULE library = open_beside_this_library(engine->instructions);
    if (library == NULL) {
        char cause[2 * LONGEST_NAME];
        snprintf(cause, sizeof cause, "groundmotion_%s.dll gives error %lu", engine->instructions, GetLastError());
        fail_engine(engine, "GroundMotion cannot load its engine, which must be beside the library", cause);
    }

    return library;
}

void *find_function(void *library, const char *name)
{
    return (void *)GetProcAddress(library, name);
}
