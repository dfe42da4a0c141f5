/*
 * The front is the small library that programs link. The models are in an engine, which it loads at the first call.
 * An engine ends the process if the processor lacks its instructions, and its runtime does not survive a fork, so these
 * two things must be dealt with outside it.
 */
#ifndef GROUNDMOTION_FRONT_H
#define GROUNDMOTION_FRONT_H

#include <stdbool.h>

#ifdef _WIN32
#define GROUNDMOTION_API __declspec(dllexport)
#else
#define GROUNDMOTION_API __attribute__((visibility("default")))
#endif

#if defined(__x86_64__) || defined(_M_X64)
#define IS_X64 1
#else
#define IS_X64 0
#include <fenv.h>
#endif

#include "../groundmotion.h"

/* A loaded engine, or the reason why there is none. The functions are those of Exports.cs. */
struct engine {
    char failure[4096]; /* This is empty if the engine can be used. */
    const char *instructions;
    void (*start)(int generation);
    const char *(*last_error)(void);
    int (*models)(const char *const **, size_t *);
    int (*inputs)(const char **);
    int (*describe)(const char *, const char **);
    int (*prepare)(const char *, const char *, groundmotion_predictor *);
    int (*predict)(groundmotion_predictor, size_t, const groundmotion_input *, size_t, double *, double *, double *,
                   double *, size_t);
    int (*check)(groundmotion_predictor, size_t, const groundmotion_input *, size_t, const char **);
    int (*release)(groundmotion_predictor);
};

/* engine.c */

/* Chooses an engine and starts it. The generation is the number of ancestors of the process that had an engine. */
void load_engine(struct engine *engine, int generation);
void fail_engine(struct engine *engine, const char *problem, const char *cause);

/* posix.c or windows.c */

/* This process's engine, which the first call loads. */
const struct engine *current_engine(void);

/* Opens the file for the engine's instructions. If that fails, this calls fail_engine and returns NULL. */
void *open_engine(struct engine *engine, int generation);
void *find_function(void *library, const char *name);

/* processor.c */

#if IS_X64
typedef unsigned int arithmetic;
#else
typedef fenv_t arithmetic;
#endif

bool runs_baseline(void);
bool runs_avx2(void);

/*
 * The equations use NaN for what is unknown, and need rounding to the nearest. A Fortran program often traps NaN, so
 * each call sets the default arithmetic, and afterwards restores the caller's modes and flags.
 */
arithmetic use_default_arithmetic(void);
void restore_arithmetic(arithmetic saved);

#endif
