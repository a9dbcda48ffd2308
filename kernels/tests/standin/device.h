// The part of CUDA C++ that g++ lacks. `extern __shared__` arrays must be declared in a function.
#pragma once
#include "thread.h"
#include <math.h>
#include <string.h>
#include <utility>

#define __global__
#define __device__
#define __host__
#define __constant__
#define __forceinline__ inline __attribute__((always_inline))
#define __launch_bounds__(...)
#define __align__(bytes) __attribute__((aligned(bytes)))
// Blocks run one after another.
#define __shared__ static
#define threadIdx (standin::now->thread)
#define blockIdx (standin::now->block)
#define blockDim (standin::now->block_size)
#define gridDim (standin::now->grid_size)
#define standin_tally(count) (standin::now->cells += (count))
constexpr int warpSize = 32;

namespace standin {
static Thread* now;

template <class To, class From> To bits(From from) {
    To to{};
    memcpy(&to, &from, sizeof(To) < sizeof(From) ? sizeof(To) : sizeof(From));
    return to;
}

template <class... Parameter, size_t... at>
void call(void (*kernel)(Parameter...), void** arguments, std::index_sequence<at...>) {
    kernel(*static_cast<Parameter*>(arguments[at])...);
}

template <auto kernel, class... Parameter>
constexpr Entry entry(void (*)(Parameter...), int most_threads, int = 0) {
    auto run = [](Thread* thread, void** arguments) {
        now = thread;
        call(kernel, arguments, std::index_sequence_for<Parameter...>{});
    };
    return {run, most_threads, sizeof...(Parameter), {sizeof(Parameter)...}};
}

// A lane that is not there gives rubbish, as it may on a card.
template <class T> T shuffle(unsigned mask, T value, unsigned lane) {
    const Meeting& met = now->meet_warp(mask, bits<unsigned long long>(value));
    return bits<T>((met.present & mask) >> lane & 1 ? met.values[lane] : 0xa5a5a5a5a5a5a5a5);
}

template <class T, class Change> T atomic(T* at, Change change) {
    T old = *at;
    *at = change(old);
    return old;
}

template <class Operation> unsigned halves(unsigned a, unsigned b, Operation operation) {
    return (operation(short(a), short(b)) & 0xffff) |
           unsigned(operation(short(a >> 16), short(b >> 16))) << 16;
}
}

struct int2 {
    int x, y;
};
struct uint2 {
    unsigned x, y;
};
struct float2 {
    float x, y;
};
struct int4 {
    int x, y, z, w;
};
struct uint4 {
    unsigned x, y, z, w;
};
struct float4 {
    float x, y, z, w;
};
inline int2 make_int2(int x, int y) { return {x, y}; }
inline uint2 make_uint2(unsigned x, unsigned y) { return {x, y}; }

inline int __syncthreads_count(int vote, unsigned line = __builtin_LINE()) {
    return standin::now->meet_block(vote, line);
}
inline void __syncthreads(unsigned line = __builtin_LINE()) { __syncthreads_count(0, line); }
inline void __syncwarp(unsigned mask = ~0u) { standin::now->meet_warp(mask, 0); }
inline void __threadfence() {}
inline void __threadfence_block() {}

inline unsigned __ballot_sync(unsigned mask, int vote) {
    const standin::Meeting& met = standin::now->meet_warp(mask, vote != 0);
    unsigned votes = 0;
    for (int lane = 0; lane < 32; lane++) votes |= unsigned(met.values[lane] & 1) << lane;
    return votes & mask & met.present;
}
inline int __any_sync(unsigned mask, int vote) { return __ballot_sync(mask, vote) != 0; }
inline int __all_sync(unsigned mask, int vote) { return __ballot_sync(mask, !vote) == 0; }

template <class T> T __shfl_sync(unsigned mask, T value, int from, int width = 32) {
    return standin::shuffle(mask, value, (standin::now->lane & -width) | (from & (width - 1)));
}
template <class T> T __shfl_up_sync(unsigned mask, T value, unsigned by, int width = 32) {
    unsigned lane = standin::now->lane;
    return standin::shuffle(mask, value, lane % width >= by ? lane - by : lane);
}
template <class T> T __shfl_down_sync(unsigned mask, T value, unsigned by, int width = 32) {
    unsigned lane = standin::now->lane;
    return standin::shuffle(mask, value, lane % width + by < unsigned(width) ? lane + by : lane);
}
template <class T> T __shfl_xor_sync(unsigned mask, T value, int flip, int width = 32) {
    unsigned lane = standin::now->lane;
    return standin::shuffle(mask, value,
                            (lane ^ flip) / width <= lane / width ? lane ^ flip : lane);
}

template <class A, class B> constexpr auto min(A a, B b) -> decltype(a + b) {
    return b < a ? b : a;
}
template <class A, class B> constexpr auto max(A a, B b) -> decltype(a + b) {
    return a < b ? b : a;
}

#define STANDIN_ATOMIC(name, result) \
    template <class T, class V> T name(T* at, V given) { \
        return standin::atomic(at, [value = T(given)]([[maybe_unused]] T old) { return result; }); \
    }
STANDIN_ATOMIC(atomicAdd, old + value)
STANDIN_ATOMIC(atomicSub, old - value)
STANDIN_ATOMIC(atomicMin, min(old, value))
STANDIN_ATOMIC(atomicMax, max(old, value))
STANDIN_ATOMIC(atomicAnd, old& value)
STANDIN_ATOMIC(atomicOr, old | value)
STANDIN_ATOMIC(atomicExch, value)
template <class T, class V, class W> T atomicCAS(T* at, V expected, W value) {
    return standin::atomic(at, [=](T old) { return old == T(expected) ? T(value) : old; });
}

template <class T> T __ldg(const T* at) { return *at; }
inline int __popc(unsigned x) { return __builtin_popcount(x); }
inline int __popcll(unsigned long long x) { return __builtin_popcountll(x); }
inline int __ffs(int x) { return __builtin_ffs(x); }
inline int __ffsll(long long x) { return __builtin_ffsll(x); }
inline int __clz(int x) { return x ? __builtin_clz(x) : 32; }
inline int __clzll(long long x) { return x ? __builtin_clzll(x) : 64; }
inline int __float_as_int(float x) { return standin::bits<int>(x); }
inline unsigned __float_as_uint(float x) { return standin::bits<unsigned>(x); }
inline float __int_as_float(int x) { return standin::bits<float>(x); }
inline float __uint_as_float(unsigned x) { return standin::bits<float>(x); }
inline float __fadd_rn(float a, float b) { return a + b; }
inline float __fsub_rn(float a, float b) { return a - b; }
inline float __fmul_rn(float a, float b) { return a * b; }
inline float __fdiv_rn(float a, float b) { return a / b; }
inline float __fsqrt_rn(float x) { return sqrtf(x); }
inline float rsqrtf(float x) { return 1 / sqrtf(x); }
inline int __viaddmax_s32(int a, int b, int c) { return max(a + b, c); }
inline int __viaddmin_s32(int a, int b, int c) { return min(a + b, c); }
inline int __vimin3_s32(int a, int b, int c) { return min(min(a, b), c); }
inline unsigned __vadd2(unsigned a, unsigned b) {
    return standin::halves(a, b, [](int x, int y) { return x + y; });
}
inline unsigned __vmaxs2(unsigned a, unsigned b) { return standin::halves(a, b, max<int, int>); }
inline unsigned __viaddmax_s16x2(unsigned a, unsigned b, unsigned c) {
    return __vmaxs2(__vadd2(a, b), c);
}
