/*
 * Calls the compiled library wrongly, and from a program with arithmetic of its own. The tests in C# cover the wording
 * and the rarer cases. The argument is the version that the library should have.
 */
#define _GNU_SOURCE

#include <fenv.h>
#include <pthread.h>
#include <unistd.h>

#include "oz04.h"

static const char saved_model[] =
    "{\"format\": \"groundmotion-model\", \"version\": 1, \"id\": \"DÜZCE\", \"form\": \"adjusted\", "
    "\"description\": \"\", \"distance\": \"rjb\", \"base\": \"OZ04\", "
    "\"ranges\": {\"mag\": [4, 7], \"rjb\": [0, 200], \"vs30\": [200, 900]}, "
    "\"measures\": [{\"im\": \"PGA\", \"constant\": 0.25, \"c_mag\": 0, \"M_hinge\": 6, \"c_dist\": 0, "
    "\"R_hinge\": 50, \"c_site\": 0, \"V_hinge\": 400, \"sigma\": 0.5}]}";

/* The saved model adds 0.25 to the ln median of OZ04. */
static void expect_saved_model(const char *model)
{
    groundmotion_predictor predictor;
    double ln_median;
    EXPECT_OK(groundmotion_prepare(model, "PGA", &predictor));
    EXPECT_OK(predict_oz04(predictor, &ln_median));
    EXPECT(is_right_for_oz04(ln_median - 0.25));
}

static void saved_model_loads_from_its_path_and_its_text(void)
{
    FILE *file = fopen("düzce.json", "w");
    EXPECT(file != NULL);
    fputs(saved_model, file);
    fclose(file);

    expect_saved_model("düzce.json");
    expect_saved_model(saved_model);
}

static void bad_saved_model_is_refused(void)
{
    const char *json;
    EXPECT_ERROR(groundmotion_describe("absent.json", &json), GROUNDMOTION_UNREADABLE, "absent.json");
    EXPECT_INVALID(groundmotion_describe("{\"format\": ", &json), "not valid JSON");
}

static void every_model_is_described(void)
{
    const char *const *ids;
    size_t count;
    EXPECT_OK(groundmotion_models(&ids, &count));
    for (size_t i = 0; i < count; i++) {
        const char *json;
        EXPECT_OK(groundmotion_describe(ids[i], &json));
        EXPECT(strstr(json, ids[i]) != NULL);
    }
}

static void enumerations_are_described_in_words(void)
{
    const char *json;
    EXPECT_OK(groundmotion_describe("BA08", &json));
    EXPECT(strstr(json, "\"component\":\"GMRotI50\",\"distribution\":\"LogNormal\"") != NULL);
}

static void inputs_are_listed_with_their_units(void)
{
    const char *json;
    EXPECT_OK(groundmotion_inputs(&json));
    EXPECT(strstr(json, "{\"name\":\"z1pt0\",\"unit\":\"m\",\"flag\":false}") != NULL);
}

static void notices_are_given(void)
{
    const groundmotion_input inputs[] = {oz04_inputs[0], {"rjb", (double[]){10, 500.5}, 2}, oz04_inputs[2]};
    const char *json;
    EXPECT_OK(groundmotion_check(prepare_oz04(), 2, inputs, COUNT(inputs), &json));
    EXPECT(strstr(json, "\"first_row\":1,\"message\":\"rjb 500.5 km is outside") != NULL);
}

static void null_pointers_are_refused(void)
{
    groundmotion_predictor predictor = prepare_oz04();
    const char *const *ids;
    const char *json;
    size_t count;
    EXPECT_INVALID(groundmotion_instructions(NULL), "name is NULL");
    EXPECT_INVALID(groundmotion_models(NULL, &count), "ids is NULL");
    EXPECT_INVALID(groundmotion_models(&ids, NULL), "count is NULL");
    EXPECT_INVALID(groundmotion_inputs(NULL), "json is NULL");
    EXPECT_INVALID(groundmotion_describe(NULL, &json), "model is NULL");
    EXPECT_INVALID(groundmotion_describe("OZ04", NULL), "json is NULL");
    EXPECT_INVALID(groundmotion_predict(predictor, 1, NULL, 3, NULL, NULL, NULL, NULL, 1), "inputs is NULL");
    EXPECT_INVALID(groundmotion_check(predictor, 1, oz04_inputs, 3, NULL), "json is NULL");
    EXPECT_INVALID(groundmotion_prepare(NULL, "PGA", &predictor), "model is NULL");
    EXPECT_INVALID(groundmotion_prepare("OZ04", NULL, &predictor), "measures is NULL");
    EXPECT_INVALID(groundmotion_prepare("OZ04", "PGA", NULL), "predictor is NULL");
}

static void failed_preparation_gives_the_null_predictor(void)
{
    groundmotion_predictor predictor = prepare_oz04();
    EXPECT_INVALID(groundmotion_prepare("OZ04", "SA(99)", &predictor), "not extrapolated");
    EXPECT(predictor == 0);
}

static void null_and_stale_predictors_are_refused(void)
{
    groundmotion_predictor freed = prepare_oz04();
    EXPECT_OK(groundmotion_free(freed));
    EXPECT(prepare_oz04() != freed);

    double ln_median;
    EXPECT_INVALID(predict_oz04(0, &ln_median), "is 0");
    EXPECT_INVALID(groundmotion_free(0), "is 0");
    EXPECT_INVALID(predict_oz04(freed, &ln_median), "has been freed");
    EXPECT_INVALID(groundmotion_free(freed), "has been freed");
    EXPECT_INVALID(groundmotion_free(-1), "never prepared");
}

static void wrong_sizes_are_refused(void)
{
    groundmotion_predictor predictor = prepare_oz04();
    double result;
    EXPECT_INVALID(groundmotion_predict(predictor, 2, oz04_inputs, 3, &result, NULL, NULL, NULL, 1), "2 results");
    EXPECT_INVALID(groundmotion_predict(predictor, SIZE_MAX, oz04_inputs, 3, &result, NULL, NULL, NULL, SIZE_MAX),
                   "too large");
}

static void *fail_in_another_thread(void *unused)
{
    EXPECT(groundmotion_last_error()[0] == '\0');
    EXPECT_INVALID(groundmotion_free(0), "is 0");
    return unused;
}

static void each_thread_has_its_own_last_error(void)
{
    const char *json;
    EXPECT_INVALID(groundmotion_describe("BA8", &json), "Did you mean BA08?");

    pthread_t thread;
    EXPECT(pthread_create(&thread, NULL, fail_in_another_thread, NULL) == 0);
    EXPECT(pthread_join(thread, NULL) == 0);

    EXPECT(strstr(groundmotion_last_error(), "Did you mean BA08?") != NULL);
}

static void running_out_of_memory_is_an_error_that_passes(void)
{
    /* So many measures make each predictor take megabytes. */
    static char measures[20000 * 4];
    for (size_t i = 0; i < sizeof measures; i += 4)
        memcpy(&measures[i], "PGA,", 4);
    measures[sizeof measures - 1] = '\0';

    static groundmotion_predictor predictors[1000];
    size_t count = 0;
    int status;
    while ((status = groundmotion_prepare("BA08", measures, &predictors[count])) == GROUNDMOTION_OK)
        EXPECT(++count < COUNT(predictors));

    EXPECT_ERROR(status, GROUNDMOTION_FAILED, "no memory left");
    for (size_t i = 0; i < count; i++)
        EXPECT_OK(groundmotion_free(predictors[i]));
    expect_right_prediction(prepare_oz04());
}

/* BA08 compares an unknown rake, which is NaN, with its limits. That raises the invalid operation. */
static double predict_without_a_rake(void)
{
    groundmotion_predictor predictor;
    double ln_median;
    EXPECT_OK(groundmotion_prepare("BA08", "SA(0.6)", &predictor));
    EXPECT_OK(groundmotion_predict(predictor, 1, oz04_inputs, 3, &ln_median, NULL, NULL, NULL, 1));
    return ln_median;
}

static void callers_arithmetic_is_ignored_and_kept(void)
{
    double usual = predict_without_a_rake();

    feclearexcept(FE_ALL_EXCEPT);
    fesetround(FE_UPWARD);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    double with_traps = predict_without_a_rake();
    int raised = fetestexcept(FE_ALL_EXCEPT);
    volatile double tiny = 1e-30;
    volatile double sum = 1 + tiny;
    fesetenv(FE_DFL_ENV);

    EXPECT(with_traps == usual);
    EXPECT(raised == 0);
    EXPECT(sum > 1);
}

int main(int argc, char **argv)
{
    EXPECT(argc == 2);
    EXPECT(strcmp(groundmotion_version(), argv[1]) == 0);
    EXPECT(groundmotion_interface_version() == GROUNDMOTION_INTERFACE_VERSION);

    /* The library is found by a relative path, and must still find its engine from another folder. */
    char folder[] = "guards-XXXXXX";
    EXPECT(mkdtemp(folder) != NULL && chdir(folder) == 0);

    saved_model_loads_from_its_path_and_its_text();
    bad_saved_model_is_refused();
    every_model_is_described();
    enumerations_are_described_in_words();
    inputs_are_listed_with_their_units();
    notices_are_given();
    null_pointers_are_refused();
    failed_preparation_gives_the_null_predictor();
    null_and_stale_predictors_are_refused();
    wrong_sizes_are_refused();
    each_thread_has_its_own_last_error();
    running_out_of_memory_is_an_error_that_passes();
    callers_arithmetic_is_ignored_and_kept();
    puts("The guards hold.");
    return 0;
}
