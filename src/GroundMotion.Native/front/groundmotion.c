/* The functions of groundmotion.h. Most pass their arguments on to the engine, which checks them. */
#include "front.h"

#define QUOTE(text) #text
#define QUOTE_VALUE(macro) QUOTE(macro)

static _Thread_local const char *last_error = "";

struct call {
    const struct engine *engine;
    arithmetic callers_arithmetic;
};

/* Begins a call, and says whether there is an engine. If there is, the call must be ended. */
static bool begin(struct call *call)
{
    call->callers_arithmetic = use_default_arithmetic();
    call->engine = current_engine();
    if (call->engine->failure[0] == '\0')
        return true;

    last_error = call->engine->failure;
    restore_arithmetic(call->callers_arithmetic);
    return false;
}

static int end(const struct call *call, int status)
{
    if (status != GROUNDMOTION_OK)
        last_error = call->engine->last_error();

    restore_arithmetic(call->callers_arithmetic);
    return status;
}

int groundmotion_interface_version(void)
{
    return GROUNDMOTION_INTERFACE_VERSION;
}

const char *groundmotion_version(void)
{
    return QUOTE_VALUE(RELEASE);
}

const char *groundmotion_last_error(void)
{
    return last_error;
}

int groundmotion_instructions(const char **name)
{
    if (name == NULL) {
        last_error = "The argument name is NULL.";
        return GROUNDMOTION_INVALID;
    }

    struct call call;
    if (!begin(&call))
        return GROUNDMOTION_FAILED;

    *name = call.engine->instructions;
    return end(&call, GROUNDMOTION_OK);
}

int groundmotion_models(const char *const **ids, size_t *count)
{
    struct call call;
    if (!begin(&call))
        return GROUNDMOTION_FAILED;

    return end(&call, call.engine->models(ids, count));
}

int groundmotion_inputs(const char **json)
{
    struct call call;
    if (!begin(&call))
        return GROUNDMOTION_FAILED;

    return end(&call, call.engine->inputs(json));
}

int groundmotion_describe(const char *model, const char **json)
{
    struct call call;
    if (!begin(&call))
        return GROUNDMOTION_FAILED;

    return end(&call, call.engine->describe(model, json));
}

int groundmotion_prepare(const char *model, const char *measures, groundmotion_predictor *predictor)
{
    if (predictor != NULL)
        *predictor = 0;

    struct call call;
    if (!begin(&call))
        return GROUNDMOTION_FAILED;

    return end(&call, call.engine->prepare(model, measures, predictor));
}

int groundmotion_predict(groundmotion_predictor predictor, size_t rows,
                         const groundmotion_input *inputs, size_t input_count,
                         double *ln_median, double *sigma, double *tau, double *phi,
                         size_t output_length)
{
    struct call call;
    if (!begin(&call))
        return GROUNDMOTION_FAILED;

    int status = call.engine->predict(predictor, rows, inputs, input_count, ln_median, sigma, tau, phi, output_length);
    return end(&call, status);
}

int groundmotion_check(groundmotion_predictor predictor, size_t rows,
                       const groundmotion_input *inputs, size_t input_count, const char **json)
{
    struct call call;
    if (!begin(&call))
        return GROUNDMOTION_FAILED;

    return end(&call, call.engine->check(predictor, rows, inputs, input_count, json));
}

int groundmotion_free(groundmotion_predictor predictor)
{
    struct call call;
    if (!begin(&call))
        return GROUNDMOTION_FAILED;

    return end(&call, call.engine->release(predictor));
}
