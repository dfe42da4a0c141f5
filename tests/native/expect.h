/* The checks of the C tests. The first that fails ends the program. */
#ifndef EXPECT_H
#define EXPECT_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "groundmotion.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

#define EXPECT(condition)                                                                                              \
    do {                                                                                                               \
        if (!(condition)) {                                                                                            \
            fprintf(stderr, "%s:%d: in %s, expected %s\n", __FILE__, __LINE__, __func__, #condition);                  \
            fprintf(stderr, "The last error is: %s\n", groundmotion_last_error());                                     \
            exit(EXIT_FAILURE);                                                                                        \
        }                                                                                                              \
    } while (0)

#define EXPECT_OK(call) EXPECT((call) == GROUNDMOTION_OK)

#define EXPECT_ERROR(call, status, words) EXPECT((call) == (status) && strstr(groundmotion_last_error(), words) != NULL)

#define EXPECT_INVALID(call, words) EXPECT_ERROR(call, GROUNDMOTION_INVALID, words)

#endif
