/* Chooses an engine, and finds its functions. */
#define _CRT_SECURE_NO_WARNINGS

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "front.h"

void fail_engine(struct engine *engine, const char *problem, const char *cause)
{
    snprintf(engine->failure, sizeof engine->failure, "%s: %s.", problem, cause);
}

/* The best instructions that the processor has and the user allows. If there are none, the engine fails. */
static const char *choose_instructions(struct engine *engine)
{
    const char *limit = getenv("GROUNDMOTION_INSTRUCTIONS");
    bool allows_avx2 = limit == NULL || limit[0] == '\0' || strcmp(limit, "avx2") == 0;
    if (!allows_avx2 && strcmp(limit, "baseline") != 0) {
        fail_engine(engine, "GROUNDMOTION_INSTRUCTIONS must be avx2 or baseline, but has another value", limit);
        return NULL;
    }

    if (!runs_baseline()) {
        fail_engine(engine, "GroundMotion cannot run on this processor", "it needs x86-64-v2, which includes SSE4.2");
        return NULL;
    }

    return allows_avx2 && runs_avx2() ? "avx2" : "baseline";
}

/* Stores the address of a function in one of the engine's fields. */
static void bind_function(struct engine *engine, void *library, const char *name, void *field)
{
    void *function = find_function(library, name);
    if (function == NULL)
        fail_engine(engine, "The engine of GroundMotion is from another release, and lacks a function", name);

    memcpy(field, &function, sizeof function);
}

void load_engine(struct engine *engine, int generation)
{
    engine->failure[0] = '\0';
    engine->instructions = choose_instructions(engine);
    if (engine->instructions == NULL)
        return;

    void *library = open_engine(engine, generation);
    if (library == NULL)
        return;

    bind_function(engine, library, "groundmotion_engine_start", &engine->start);
    bind_function(engine, library, "groundmotion_engine_last_error", &engine->last_error);
    bind_function(engine, library, "groundmotion_engine_models", &engine->models);
    bind_function(engine, library, "groundmotion_engine_inputs", &engine->inputs);
    bind_function(engine, library, "groundmotion_engine_describe", &engine->describe);
    bind_function(engine, library, "groundmotion_engine_prepare", &engine->prepare);
    bind_function(engine, library, "groundmotion_engine_predict", &engine->predict);
    bind_function(engine, library, "groundmotion_engine_check", &engine->check);
    bind_function(engine, library, "groundmotion_engine_free", &engine->release);
    if (engine->failure[0] == '\0')
        engine->start(generation);
}
