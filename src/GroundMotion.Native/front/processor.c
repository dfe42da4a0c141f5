/* What the processor can do, and the modes of its arithmetic. */
#include "front.h"

#if IS_X64

#include <xmmintrin.h>
#ifdef _MSC_VER
#include <intrin.h>
#else
#include <cpuid.h>
#endif

/* The leaves of the instruction CPUID, and their bits. */
#define HIGHEST_LEAF 0u
#define FEATURES 1u
#define MORE_FEATURES 7u
#define EXTENDED_FEATURES 0x80000001u
enum { SSE3 = 1 << 0, SSSE3 = 1 << 9, CX16 = 1 << 13, SSE41 = 1 << 19, SSE42 = 1 << 20, POPCNT = 1 << 23 };
enum { FMA = 1 << 12, MOVBE = 1 << 22, OSXSAVE = 1 << 27, AVX = 1 << 28, F16C = 1 << 29 };
enum { BMI1 = 1 << 3, AVX2 = 1 << 5, BMI2 = 1 << 8 };
enum { LZCNT = 1 << 5 };

/* The bits of the register XCR0, which says what the operating system saves when it changes threads. */
enum { XMM_STATE = 1 << 1, YMM_STATE = 1 << 2 };

/* This value of the register MXCSR rounds to the nearest, traps nothing and keeps subnormal numbers. */
enum { DEFAULT_MXCSR = 0x1F80 };

struct registers {
    unsigned int eax;
    unsigned int ebx;
    unsigned int ecx;
    unsigned int edx;
};

static struct registers read_leaf(unsigned int leaf)
{
#ifdef _MSC_VER
    int values[4];
    __cpuidex(values, (int)leaf, 0);
    return (struct registers){values[0], values[1], values[2], values[3]};
#else
    struct registers values;
    __cpuid_count(leaf, 0, values.eax, values.ebx, values.ecx, values.edx);
    return values;
#endif
}

static unsigned int read_saved_state(void)
{
#ifdef _MSC_VER
    return (unsigned int)_xgetbv(0);
#else
    unsigned int state;
    __asm__ volatile("xgetbv" : "=a"(state) : "c"(0) : "edx");
    return state;
#endif
}

static bool has_all(unsigned int bits, unsigned int wanted)
{
    return (bits & wanted) == wanted;
}

bool runs_baseline(void)
{
    return has_all(read_leaf(FEATURES).ecx, SSE3 | SSSE3 | CX16 | SSE41 | SSE42 | POPCNT);
}

bool runs_avx2(void)
{
    /* The order matters: the saved state can be read only if there is OSXSAVE. */
    return read_leaf(HIGHEST_LEAF).eax >= MORE_FEATURES
        && has_all(read_leaf(FEATURES).ecx, FMA | MOVBE | OSXSAVE | AVX | F16C)
        && has_all(read_saved_state(), XMM_STATE | YMM_STATE)
        && has_all(read_leaf(MORE_FEATURES).ebx, BMI1 | AVX2 | BMI2)
        && has_all(read_leaf(EXTENDED_FEATURES).ecx, LZCNT);
}

arithmetic use_default_arithmetic(void)
{
    arithmetic saved = _mm_getcsr();
    _mm_setcsr(DEFAULT_MXCSR);
    return saved;
}

void restore_arithmetic(arithmetic saved)
{
    _mm_setcsr(saved);
}

#else

bool runs_baseline(void)
{
    return true;
}

bool runs_avx2(void)
{
    return false;
}

arithmetic use_default_arithmetic(void)
{
    arithmetic saved;
    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    return saved;
}

void restore_arithmetic(arithmetic saved)
{
    fesetenv(&saved);
}

#endif
