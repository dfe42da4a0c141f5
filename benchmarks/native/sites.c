/* Times the sites workload through the C library, with all four outputs. The argument is a model that has them all. */
#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "groundmotion.h"

enum { SITES = 10000, MEASURES = 22, RESULTS = SITES * MEASURES, RUNS = 300 };

static const char measures[] = "PGA,0.01,0.02,0.03,0.05,0.075,0.1,0.15,0.2,0.25,0.3,0.4,0.5,0.75,1,1.5,2,3,4,5,7.5,10";

static double rjb[SITES];
static double rrup[SITES];
static double rx[SITES];
static double vs30[SITES];
static double z1pt0[SITES];
static double z2pt5[SITES];
static double outputs[4][RESULTS];

static double uniform(double least, double greatest)
{
    return least + (greatest - least) * rand() / RAND_MAX;
}

static double nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e9 * now.tv_sec + now.tv_nsec;
}

static void require(int status)
{
    if (status != GROUNDMOTION_OK) {
        fprintf(stderr, "%s\n", groundmotion_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(int argc, char **argv)
{
    for (int site = 0; site < SITES; site++) {
        rjb[site] = uniform(0, 200);
        rrup[site] = rjb[site] + 3;
        rx[site] = rand() % 2 ? rjb[site] : -rjb[site];
        vs30[site] = uniform(180, 1080);
        z1pt0[site] = uniform(20, 620);
        z2pt5[site] = uniform(0.5, 4.5);
    }

    const groundmotion_input inputs[] = {
        {"mag", &(double){7}, 1},  {"rake", &(double){90}, 1},  {"dip", &(double){45}, 1},
        {"ztor", &(double){1}, 1}, {"width", &(double){18}, 1}, {"hypo_depth", &(double){9}, 1},
        {"rjb", rjb, SITES},       {"rrup", rrup, SITES},       {"rx", rx, SITES},
        {"vs30", vs30, SITES},     {"z1pt0", z1pt0, SITES},     {"z2pt5", z2pt5, SITES},
    };
    const size_t input_count = sizeof inputs / sizeof inputs[0];
    const char *model = argc > 1 ? argv[1] : "BA08";
    const char *instructions;
    groundmotion_predictor predictor;
    require(groundmotion_instructions(&instructions));
    require(groundmotion_prepare(model, measures, &predictor));

    double best = 0;
    for (int run = 0; run < RUNS; run++) {
        double start = nanoseconds();
        require(groundmotion_predict(predictor, SITES, inputs, input_count,
                                     outputs[0], outputs[1], outputs[2], outputs[3], RESULTS));
        double time = nanoseconds() - start;
        if (run == 0 || time < best)
            best = time;
    }

    printf("%s, %s: %.2f ns a prediction\n", model, instructions, best / RESULTS);
    return 0;
}
