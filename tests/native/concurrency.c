/* Uses the library from many threads, and from children of fork(). */
#define _DEFAULT_SOURCE

#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

#include "oz04.h"

enum { THREADS = 4, FORKS = 10, SECONDS_UNTIL_HUNG = 300 };

static pthread_t threads[THREADS];
static atomic_bool is_stopping;
static _Atomic groundmotion_predictor shared_predictor;

static void start_threads(void *(*work)(void *))
{
    is_stopping = false;
    for (int i = 0; i < THREADS; i++)
        EXPECT(pthread_create(&threads[i], NULL, work, NULL) == 0);
}

static void stop_threads(void)
{
    is_stopping = true;
    for (int i = 0; i < THREADS; i++)
        EXPECT(pthread_join(threads[i], NULL) == 0);
}

/* Allocates several times the engine's 4 MB for new objects, so that garbage is collected while a predictor lives. */
static void use_heavily(void)
{
    groundmotion_predictor predictor = prepare_oz04();
    for (int i = 0; i < 200; i++) {
        const char *json;
        EXPECT_OK(groundmotion_describe("BSSA14", &json));
        expect_right_prediction(predictor);
    }

    EXPECT_OK(groundmotion_free(predictor));
}

static void *use_until_stopped(void *unused)
{
    do {
        use_heavily();
    } while (!is_stopping);

    return unused;
}

static void use_from_threads(void)
{
    start_threads(use_until_stopped);
    use_heavily();
    stop_threads();
}

static void expect_success_in_child(void (*work)(void))
{
    pid_t child = fork();
    EXPECT(child >= 0);
    if (child == 0) {
        alarm(SECONDS_UNTIL_HUNG);
        work();
        exit(EXIT_SUCCESS);
    }

    int status;
    EXPECT(waitpid(child, &status, 0) == child);
    EXPECT(WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS);
}

static void *predict_until_stopped(void *unused)
{
    while (!is_stopping) {
        double ln_median;
        int status = predict_oz04(shared_predictor, &ln_median);
        if (status == GROUNDMOTION_OK)
            EXPECT(is_right_for_oz04(ln_median));
        else
            EXPECT_INVALID(status, "has been freed");
    }

    return unused;
}

static void shared_predictor_can_be_freed_while_in_use(void)
{
    shared_predictor = prepare_oz04();
    start_threads(predict_until_stopped);
    for (int i = 0; i < 5000; i++)
        EXPECT_OK(groundmotion_free(atomic_exchange(&shared_predictor, prepare_oz04())));
    stop_threads();
}

static void use_and_fork_again(void)
{
    use_heavily();

    /* A daemon closes what it inherits, so the grandchild gets the descriptor that this process had. */
    for (int descriptor = STDERR_FILENO + 1; descriptor < 64; descriptor++)
        close(descriptor);

    expect_success_in_child(use_from_threads);
}

static void refuse_the_inherited_predictor(void)
{
    /* The child's own predictors must not take the inherited number. */
    for (int i = 0; i < 10; i++)
        prepare_oz04();

    double ln_median;
    EXPECT_INVALID(predict_oz04(shared_predictor, &ln_median), "before a fork");
}

static void do_nothing(void)
{
}

static void children_work_after_the_parent_has_used_the_library(void)
{
    shared_predictor = prepare_oz04();
    expect_success_in_child(refuse_the_inherited_predictor);
    expect_success_in_child(use_from_threads);
    expect_success_in_child(use_and_fork_again);
    expect_right_prediction(shared_predictor);
}

static void children_work_while_the_parent_is_busy(void)
{
    start_threads(use_until_stopped);
    for (int i = 0; i < FORKS; i++) {
        expect_success_in_child(use_from_threads);
        expect_success_in_child(do_nothing);
    }

    stop_threads();
}

int main(void)
{
    alarm(SECONDS_UNTIL_HUNG);

    /* These children are forked before any call, so their threads race to load the engine. */
    expect_success_in_child(use_from_threads);
    expect_success_in_child(children_work_while_the_parent_is_busy);

    children_work_after_the_parent_has_used_the_library();
    children_work_while_the_parent_is_busy();
    shared_predictor_can_be_freed_while_in_use();
    puts("Threads and forks work.");
    return 0;
}
