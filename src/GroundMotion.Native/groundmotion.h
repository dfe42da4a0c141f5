/*
 * GroundMotion: ground motion prediction equations, for C and for all languages that can call C.
 *
 * Building. This needs the .NET 10 SDK and a C compiler. What it builds needs neither.
 *
 *     dotnet msbuild src/GroundMotion.Native -t:Install -p:InstallDir=FOLDER
 *
 * FOLDER then holds this header, the library to link (libgroundmotion.so, libgroundmotion.dylib or groundmotion.dll),
 * and the engines, whose names contain "groundmotion_". Keep the engines beside the library, which loads one of them.
 *
 * Errors. A function returns GROUNDMOTION_OK or another status, and groundmotion_last_error then says what was wrong.
 * Text. All text is UTF-8 and ends with a zero byte. The library owns the text that it returns. Later releases may add
 *     keys to the JSON objects, and words to those that a key can have.
 * Threads. Any thread may call any function at any time, and threads may share a predictor.
 * Fork. On Linux a child of fork() may use the library, whatever the parent was doing. It must prepare its own
 *     predictors: one of the parent's is refused. On other systems, if the parent has used the library, each call in
 *     the child returns GROUNDMOTION_FAILED.
 * Memory. The library needs 1.2 GB of address space, and as much again in a child of fork(). It uses little of it, and
 *     at most 400 MB, which holds thousands of predictors. The size of a batch does not affect this.
 * Arithmetic. The caller's floating-point traps and rounding mode do not affect a call, and are as before after it.
 */
#ifndef GROUNDMOTION_H
#define GROUNDMOTION_H

#include <stddef.h>
#include <stdint.h>

#ifndef GROUNDMOTION_API
#define GROUNDMOTION_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The version of this interface. It rises when something is added. Nothing is ever changed or removed. */
#define GROUNDMOTION_INTERFACE_VERSION 1

enum {
    GROUNDMOTION_OK = 0,
    GROUNDMOTION_INVALID = 1,    /* An argument, an input or the content of a saved model is wrong. */
    GROUNDMOTION_UNREADABLE = 2, /* The file of a saved model cannot be opened. */
    GROUNDMOTION_FAILED = 3      /* The library cannot run here, has no memory left, or has a fault. */
};

/* A model that is prepared for some measures. No predictor is 0, and no number is used twice. */
typedef int64_t groundmotion_predictor;

/*
 * One input of a batch of scenarios. The values are never changed, and are not kept after the call.
 *
 * NaN says that the input is unknown in that row, as leaving the input out does for all rows. That is an error if the
 * model requires the input. A flag, such as "vs30measured", is 0 or 1 and never NaN. It is 0 if it is left out.
 */
typedef struct groundmotion_input {
    const char *name;     /* A name from groundmotion_inputs, such as "mag", "rake", "rjb" or "vs30". */
    const double *values;
    size_t count;         /* 1 if the value is the same in all rows, or else the number of rows. */
} groundmotion_input;

/* The library's interface version. A program needs it to be at least the one that the program was written for. */
GROUNDMOTION_API int groundmotion_interface_version(void);

/* The release, such as "0.1.0". */
GROUNDMOTION_API const char *groundmotion_version(void);

/* Why this thread's last failed call failed, or "" if none has. The text is valid until its next call fails. */
GROUNDMOTION_API const char *groundmotion_last_error(void);

/*
 * The instructions in use: "avx2" (x86-64-v3, with 256-bit vectors) or "baseline" (128-bit vectors). The library takes
 * the best that the processor has. To set a limit, put one of these words in the environment variable
 * GROUNDMOTION_INSTRUCTIONS before the first call. On an x86-64 processor without SSE4.2, calls return
 * GROUNDMOTION_FAILED. The text stays valid.
 */
GROUNDMOTION_API int groundmotion_instructions(const char **name);

/* The ids of the built-in models. The array and its texts stay valid. */
GROUNDMOTION_API int groundmotion_models(const char *const **ids, size_t *count);

/*
 * All inputs, as JSON: [{"name": "rjb", "unit": "km", "flag": false}, ...]. Note that z1pt0 is in m and z2pt5 in km.
 * The region is the site's attenuation region in ESHM20, a whole number from 0 to 5. xvf is negative in the backarc.
 * The JSON of this and the other functions is valid until the same thread next asks for JSON, or ends.
 */
GROUNDMOTION_API int groundmotion_inputs(const char **json);

/*
 * Describes a model. Here and below, `model` is one of these:
 *   - an id, such as "BA08-TR", or that of a branch, such as "KO20-ESHM20@c3_epsilon=1.732051";
 *   - OpenQuake's class name for a model, such as "ChiouYoungs2014";
 *   - the path of a model that `groundmotion fit` or `groundmotion adjust` saved, which ends in ".json";
 *   - the text of such a file.
 *
 * The description is a JSON object with these keys:
 *   id, name, citation, remarks
 *   component      "GeometricMean", "GMRotI50", "RotD50", "RandomHorizontal", "LargerHorizontal", "Vertical",
 *                  "VerticalToHorizontalRatio" (over the larger horizontal) or "VerticalToAverageHorizontalRatio"
 *   tectonic_setting   "ShallowCrust", "SubductionInterface" or "SubductionSlab"
 *   distribution   "LogNormal", or "Normal" if the ratio itself is normal, and sigma is that of the ratio
 *   sigmas         ["sigma", "tau", "phi"], ["sigma"] or []
 *   required, optional   the names of the inputs
 *   measures       [{"name": "SA(0.2)", "period": 0.2, "unit": "g"}, ...]; the period is null for PGA, PGV and PGD
 *   ranges         [{"input": "rjb", "min": 0, "max": 200, "exclusion": false, "condition": null, "text": "..."}, ...];
 *                  a limit may be null, and an exclusion is a range in which the model does not hold
 *   definition     a value for `model` that gives this same model on any machine: the id, or the saved text
 */
GROUNDMOTION_API int groundmotion_describe(const char *model, const char **json);

/*
 * Prepares a model for a list of measures, such as "PGA,PGV,SA(0.2)". Periods between those of the model are
 * interpolated, and others are refused. After a failure, *predictor is 0.
 */
GROUNDMOTION_API int groundmotion_prepare(const char *model, const char *measures, groundmotion_predictor *predictor);

/*
 * Predicts each measure for each of `rows` scenarios.
 *
 * Each output is NULL if it is not wanted. Otherwise it has `output_length` values, which must be the number of
 * measures times `rows`. A result is at [measure * rows + row], which is (row, measure) in Fortran. The outputs may not
 * overlap each other or an input. After a failure they hold nothing that may be used. A call is fastest if all four
 * outputs follow one another in one array.
 *
 * ln_median is the natural logarithm of the median in g (PGA, SA), cm/s (PGV) or cm (PGD), or of a ratio. sigma, tau
 * and phi are the total, between-event and within-event standard deviations of that logarithm, or of the ratio itself
 * if the distribution is "Normal". To ask for one that the model does not have is an error. So is an impossible input.
 * Messages count rows from 0.
 */
GROUNDMOTION_API int groundmotion_predict(groundmotion_predictor predictor, size_t rows,
                                          const groundmotion_input *inputs, size_t input_count,
                                          double *ln_median, double *sigma, double *tau, double *phi,
                                          size_t output_length);

/*
 * Finds the inputs that groundmotion_predict accepts but that a user should hear of. The JSON is [] if there are none,
 * or else [{"kind": "OutOfRange", "input": "rjb", "rows": 12, "first_row": 3, "message": "..."}, ...], with one entry
 * for each kind and input. The message is that of the first row. The other kinds are "InconsistentGeometry",
 * "SuspectValue" for a value that seems to be in another unit, and "NoEffect" for an input that counts only together
 * with one that is unknown.
 */
GROUNDMOTION_API int groundmotion_check(groundmotion_predictor predictor, size_t rows,
                                        const groundmotion_input *inputs, size_t input_count, const char **json);

/* Frees a predictor. Calls that are using it finish as usual. Any later use is an error, and so is freeing it again. */
GROUNDMOTION_API int groundmotion_free(groundmotion_predictor predictor);

#ifdef __cplusplus
}
#endif

#endif
