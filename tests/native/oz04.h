/* One prediction whose right value is known, for the tests that need only to see that the library works. */
#ifndef OZ04_H
#define OZ04_H

#include <math.h>
#include <stdbool.h>

#include "expect.h"

static const double oz04_values[] = {7, 10, 800};
static const groundmotion_input oz04_inputs[] = {
    {"mag", &oz04_values[0], 1},
    {"rjb", &oz04_values[1], 1},
    {"vs30", &oz04_values[2], 1},
};

static inline groundmotion_predictor prepare_oz04(void)
{
    groundmotion_predictor predictor;
    EXPECT_OK(groundmotion_prepare("OZ04", "PGA", &predictor));
    return predictor;
}

static inline int predict_oz04(groundmotion_predictor predictor, double *ln_median)
{
    return groundmotion_predict(predictor, 1, oz04_inputs, COUNT(oz04_inputs), ln_median, NULL, NULL, NULL, 1);
}

/* This is Eq. 3 and Table 4 of Özbey et al. (2004), for M 7 at 10 km on rock. They give log10 of cm/s2. */
static inline bool is_right_for_oz04(double ln_median)
{
    double log10_pga = 3.287 + 0.503 - 0.079 - 1.1177 * log10(hypot(10, 14.82));
    return fabs(ln_median - (log10_pga * log(10) - log(980.665))) < 1e-12;
}

static inline void expect_right_prediction(groundmotion_predictor predictor)
{
    double ln_median;
    EXPECT_OK(predict_oz04(predictor, &ln_median));
    EXPECT(is_right_for_oz04(ln_median));
}

#endif
