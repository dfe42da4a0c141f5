/*
 * Holds every model that the library lists to its table of expected values, and does the same for the tables of absent
 * inputs, further inputs and branches. Then it prints the instructions in use.
 * The argument is the folder of the tables.
 */
#define _DEFAULT_SOURCE

#include <glob.h>
#include <math.h>
#include <stdbool.h>
#include <unistd.h>

#include "expect.h"

/* This is the tolerance of ExpectedValueTests.cs. */
static const double tolerance = 2e-6;

/* The scenarios are repeated to fill this many rows, which are several blocks and a part of a vector. */
enum { ROWS = 603 };

enum { MOST_COLUMNS = 32, MOST_ROWS = 10000, MOST_MEASURES = 256, LONGEST_TEXT = 4096 };
enum { LN_MEDIAN, SIGMA, TAU, PHI, OUTPUTS };

/* A file of comma-separated values. Row 0 is the header, and a cell that a row lacks is NULL. */
struct table {
    size_t rows;
    char *cells[MOST_ROWS][MOST_COLUMNS];
};

/* Different texts, in the order of their first use. */
struct list {
    size_t count;
    const char *items[ROWS];
};

/* The expected values of one branch have the columns id, im, ln_median (or ratio), sigma, tau and phi. */
enum { ID_COLUMN, MEASURE_COLUMN, FIRST_OUTPUT_COLUMN };

/* These columns of a table hold a number for a setting of the model. */
static const struct {
    const char *column;
    const char *name;
} settings[] = {
    {"epsilon", "sigma_mu_epsilon"}, {"sigma_mu_epsilon", "sigma_mu_epsilon"}, {"c3_epsilon", "c3_epsilon"},
    {"dc1_shift", "dc1_shift"},      {"dtheta6", "dtheta6"},
};

static struct table scenarios;
static struct table all_branches;
static struct table expected;
static bool is_given[MOST_COLUMNS];
static struct list scenario_ids;
static struct list measures;
static double input_values[MOST_COLUMNS][ROWS];
static double results[OUTPUTS * MOST_MEASURES * ROWS];

static void read_table(struct table *table, const char *path)
{
    char text[LONGEST_TEXT];
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        fprintf(stderr, "There is no table %s.\n", path);
        exit(EXIT_FAILURE);
    }

    memset(table, 0, sizeof *table);
    for (; fgets(text, sizeof text, file) != NULL; table->rows++) {
        EXPECT(table->rows < MOST_ROWS);
        char *rest = strndup(text, strcspn(text, "\r\n"));
        for (size_t column = 0; rest != NULL; column++) {
            EXPECT(column < MOST_COLUMNS - 1);
            table->cells[table->rows][column] = strsep(&rest, ",");
        }
    }

    fclose(file);
    EXPECT(table->rows > 1);
}

static double number(const char *cell)
{
    return cell == NULL || cell[0] == '\0' ? NAN : atof(cell);
}

/* A cell of a table by the name of its column; NULL if there is no such column. */
static const char *cell_of(const struct table *table, size_t row, const char *name)
{
    for (size_t column = 0; table->cells[0][column] != NULL; column++) {
        if (strcmp(table->cells[0][column], name) == 0)
            return table->cells[row][column];
    }

    return NULL;
}

/* The place of a text in a list. The text is added if it is new. */
static size_t place_in(struct list *list, const char *text)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i], text) == 0)
            return i;
    }

    EXPECT(list->count < COUNT(list->items));
    list->items[list->count] = text;
    return list->count++;
}

static char **find_scenario(const char *id)
{
    size_t row = 1;
    while (row < scenarios.rows && strcmp(scenarios.cells[row][ID_COLUMN], id) != 0)
        row++;

    EXPECT(row < scenarios.rows);
    return scenarios.cells[row];
}

/* Lists the scenarios and the measures of the expected values, and fills the rows with those scenarios. */
static void gather_inputs(void)
{
    scenario_ids.count = 0;
    measures.count = 0;
    for (size_t row = 1; row < expected.rows; row++) {
        place_in(&scenario_ids, expected.cells[row][ID_COLUMN]);
        place_in(&measures, expected.cells[row][MEASURE_COLUMN]);
    }

    EXPECT(measures.count <= MOST_MEASURES);
    for (size_t row = 0; row < ROWS; row++) {
        char **scenario = find_scenario(scenario_ids.items[row % scenario_ids.count]);
        for (size_t column = 1; scenarios.cells[0][column] != NULL; column++)
            input_values[column][row] = number(scenario[column]);
    }
}

static groundmotion_predictor prepare(const char *id)
{
    char list[LONGEST_TEXT];
    size_t length = 0;
    for (size_t i = 0; i < measures.count; i++) {
        length += (size_t)snprintf(list + length, sizeof list - length, "%s%s", i > 0 ? "," : "", measures.items[i]);
        EXPECT(length < sizeof list);
    }

    groundmotion_predictor predictor;
    EXPECT_OK(groundmotion_prepare(id, list, &predictor));
    return predictor;
}

static void compare(const char *id, char **entry, double *const outputs[], size_t cell)
{
    for (int output = 0; output < OUTPUTS; output++) {
        if (outputs[output] == NULL)
            continue;

        const char *name = expected.cells[0][FIRST_OUTPUT_COLUMN + output];
        double actual = strcmp(name, "ratio") == 0 ? exp(outputs[output][cell]) : outputs[output][cell];
        double wanted = number(entry[FIRST_OUTPUT_COLUMN + output]);
        if (!(fabs(actual - wanted) < tolerance)) {
            fprintf(stderr, "%s, scenario %s, %s: %s is %f, not %f.\n", id, entry[ID_COLUMN], entry[MEASURE_COLUMN],
                    name, actual, wanted);
            exit(EXIT_FAILURE);
        }
    }
}

/* Predicts some of the rows, and compares the results. The outputs lie in one array, with a gap between them. */
static void check_rows(const char *id, groundmotion_predictor predictor, size_t first, size_t rows, size_t gap)
{
    groundmotion_input inputs[MOST_COLUMNS];
    size_t input_count = 0;
    for (size_t column = 1; scenarios.cells[0][column] != NULL; column++) {
        const char *name = scenarios.cells[0][column];
        if (is_given[column])
            inputs[input_count++] = (groundmotion_input){name, &input_values[column][first], rows};
    }

    size_t length = measures.count * rows;
    size_t end = OUTPUTS * (length + gap);
    EXPECT(end < COUNT(results));
    for (size_t i = 0; i <= end; i++)
        results[i] = NAN;

    double *outputs[OUTPUTS];
    for (int output = 0; output < OUTPUTS; output++) {
        bool exists = !isnan(number(expected.cells[1][FIRST_OUTPUT_COLUMN + output]));
        outputs[output] = exists ? &results[output * (length + gap)] : NULL;
    }

    EXPECT(outputs[LN_MEDIAN] != NULL);
    EXPECT_OK(groundmotion_predict(predictor, rows, inputs, input_count,
                                   outputs[LN_MEDIAN], outputs[SIGMA], outputs[TAU], outputs[PHI], length));
    EXPECT(isnan(results[end - gap]));

    for (size_t row = 1; row < expected.rows; row++) {
        char **entry = expected.cells[row];
        size_t measure = place_in(&measures, entry[MEASURE_COLUMN]);
        size_t scenario = place_in(&scenario_ids, entry[ID_COLUMN]);
        for (size_t repeat = scenario; repeat < first + rows; repeat += scenario_ids.count) {
            if (repeat >= first)
                compare(id, entry, outputs, measure * rows + repeat - first);
        }
    }
}

static void check_branch(const char *id)
{
    gather_inputs();
    groundmotion_predictor predictor = prepare(id);

    /* Results are written in place only if there is no gap, and a single row has a loop of its own. */
    check_rows(id, predictor, 0, ROWS, 0);
    check_rows(id, predictor, 0, ROWS, 1);
    for (size_t row = 0; row < scenario_ids.count; row++)
        check_rows(id, predictor, row, 1, 0);

    EXPECT_OK(groundmotion_free(predictor));
}

/* Gives the library each column of the scenarios that it lists as an input, but for the absent one. */
static void choose_inputs(const char *absent)
{
    const char *json;
    EXPECT_OK(groundmotion_inputs(&json));
    for (size_t column = 1; scenarios.cells[0][column] != NULL; column++) {
        const char *name = scenarios.cells[0][column];
        char quoted[LONGEST_TEXT];
        snprintf(quoted, sizeof quoted, "\"%s\"", name);
        is_given[column] = strstr(json, quoted) != NULL && strcmp(name, absent) != 0;
    }
}

/* The id of the branch that has the settings of a row. */
static char *branch_of(const char *id, size_t row)
{
    char branch[LONGEST_TEXT];
    int length = snprintf(branch, sizeof branch, "%s", id);
    for (size_t i = 0; i < COUNT(settings); i++) {
        const char *value = cell_of(&all_branches, row, settings[i].column);
        if (!isnan(number(value)))
            length += snprintf(branch + length, sizeof branch - (size_t)length, "@%s=%s", settings[i].name, value);
    }

    if (number(cell_of(&all_branches, row, "ergodic")) == 0)
        snprintf(branch + length, sizeof branch - (size_t)length, "@ergodic=no");
    return strdup(branch);
}

/* Adds a row to the expected values, without the inputs and settings between its id and its measure. */
static void expect_row(size_t row)
{
    size_t measure_column = MEASURE_COLUMN;
    while (strcmp(all_branches.cells[0][measure_column], "im") != 0)
        measure_column++;

    EXPECT(measure_column + OUTPUTS < MOST_COLUMNS);
    char **entry = expected.cells[expected.rows++];
    entry[ID_COLUMN] = all_branches.cells[row][ID_COLUMN];
    for (size_t i = 0; i <= OUTPUTS; i++)
        entry[MEASURE_COLUMN + i] = all_branches.cells[row][measure_column + i];
}

static void check_table(const char *id, const char *path, const char *scenario_path, const char *absent)
{
    read_table(&all_branches, path);
    read_table(&scenarios, scenario_path);
    choose_inputs(absent);

    static size_t branch_of_row[MOST_ROWS];
    struct list branches = {0};
    for (size_t row = 1; row < all_branches.rows; row++)
        branch_of_row[row] = place_in(&branches, branch_of(id, row));

    for (size_t branch = 0; branch < branches.count; branch++) {
        expected.rows = 0;
        expect_row(0);
        for (size_t row = 1; row < all_branches.rows; row++) {
            if (branch_of_row[row] == branch)
                expect_row(row);
        }

        check_branch(branches.items[branch]);
    }
}

static void check_model(const char *id)
{
    char path[LONGEST_TEXT];
    snprintf(path, sizeof path, "subduction/%s.csv", id);
    if (access(path, F_OK) == 0)
        check_table(id, path, "subduction/scenarios.csv", "");
    else
        check_table(id, path + strlen("subduction/"), "scenarios.csv", "");
}

/*
 * Checks each table that matches a pattern. It is named ID.csv, or ID.no-INPUT.csv if that input is absent. Without a
 * file of scenarios, each row holds its own inputs.
 */
static void check_tables(const char *pattern, const char *scenario_path)
{
    glob_t found;
    EXPECT(glob(pattern, 0, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        char id[64];
        char absent[64] = "";
        EXPECT(sscanf(strrchr(path, '/'), "/%63[^.].no-%63[^.]", id, absent) >= 1);
        check_table(id, path, scenario_path == NULL ? path : scenario_path, absent);
    }

    globfree(&found);
}

int main(int argc, char **argv)
{
    EXPECT(argc == 2);
    EXPECT(chdir(argv[1]) == 0);

    const char *const *ids;
    size_t count;
    EXPECT_OK(groundmotion_models(&ids, &count));
    EXPECT(count > 0);
    for (size_t i = 0; i < count; i++)
        check_model(ids[i]);

    check_tables("absent-inputs/*.csv", "scenarios.csv");
    check_tables("extra-inputs/*.csv", NULL);
    check_tables("subduction/branches/*.csv", "subduction/scenarios.csv");

    const char *instructions;
    EXPECT_OK(groundmotion_instructions(&instructions));
    printf("%zu models match their tables with the instructions %s.\n", count, instructions);
    return 0;
}
