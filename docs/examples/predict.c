/* Predicts two measures at three distances from one earthquake. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "groundmotion.h"

enum { ROWS = 3, MEASURES = 2 };

static void require(int status)
{
    if (status != GROUNDMOTION_OK) {
        fprintf(stderr, "%s\n", groundmotion_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void)
{
    const double mag = 7.1, rake = 180, vs30 = 760, rjb[ROWS] = {5, 20, 80};
    const groundmotion_input inputs[] = {{"mag", &mag, 1}, {"rake", &rake, 1}, {"vs30", &vs30, 1}, {"rjb", rjb, ROWS}};
    double ln_median[MEASURES * ROWS], sigma[MEASURES * ROWS];

    groundmotion_predictor predictor;
    require(groundmotion_prepare("BA08", "PGA,SA(1)", &predictor));
    require(groundmotion_predict(predictor, ROWS, inputs, 4, ln_median, sigma, NULL, NULL, MEASURES * ROWS));
    require(groundmotion_free(predictor));

    for (int row = 0; row < ROWS; row++) {
        int pga = row;
        int sa = ROWS + row;
        printf("%2.0f km: PGA %.3f g (sigma %.3f), SA(1) %.3f g (sigma %.3f)\n",
               rjb[row], exp(ln_median[pga]), sigma[pga], exp(ln_median[sa]), sigma[sa]);
    }

    return 0;
}
