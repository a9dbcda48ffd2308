// Runs a kernel's threads as fibres: each runs until it ends or has to meet others.
#pragma once
#include "memory.h"
#include "thread.h"
#include <csetjmp>
#include <csignal>
#include <ucontext.h>

namespace grid {
using namespace standin;

#ifdef __x86_64__
// swapcontext makes a system call each time, which would be most of the run.
struct Context {
    void** stack;
};
extern "C" __attribute__((visibility("hidden"))) void standin_swap(Context* from, Context* to);
asm(R"(.text
standin_swap:
    push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15
    mov %rsp, (%rdi); mov (%rsi), %rsp
    pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp
    ret)");

inline void prepare(Context& context, char* stack, size_t size, void (*start)()) {
    context.stack = (void**)(stack + size) - 8;
    context.stack[6] = (void*)start;
}
#else
using Context = ucontext_t;
inline void standin_swap(Context* from, Context* to) { swapcontext(from, to); }

inline void prepare(Context& context, char* stack, size_t size, void (*start)()) {
    getcontext(&context);
    context.uc_stack = {stack, 0, size};
    makecontext(&context, start, 0);
}
#endif

enum State { READY, AT_WARP, AT_BLOCK, DONE };
enum Outcome { FINISHED, STRAY_ACCESS, DEADLOCK };

struct Fibre {
    Context context;
    State state;
    dim3 index;
    // The lanes that it waits for, or the line of the block's barrier.
    unsigned mask;
    unsigned long long value;
};

// Not a power of two, so that the stacks' tops do not compete for one cache set.
constexpr size_t STACK = (64 << 10) + 320;
alignas(64) static char stacks[1024][STACK];
static Fibre fibres[1024], *running;
static Context scheduler;
static Thread now;
static Meeting meetings[32];
static int votes;
static const Entry* kernel;
static void** arguments;
static thread_local sigjmp_buf* escape;
static struct sigaction earlier;

inline void pause(State state, unsigned mask, unsigned long long value) {
    running->state = state, running->mask = mask, running->value = value;
    standin_swap(&running->context, &scheduler);
}

inline void start() {
    kernel->run(&now, arguments);
    pause(DONE, 0, 0);
}

// Resumes the lanes whose partners have all arrived or ended.
inline bool release_lanes(Fibre* lanes, unsigned count, Meeting& meeting) {
    unsigned waiting = 0, alive = 0;
    for (unsigned lane = 0; lane < count; lane++) {
        waiting |= unsigned(lanes[lane].state == AT_WARP) << lane;
        alive |= unsigned(lanes[lane].state != DONE) << lane;
    }
    meeting.present = 0;
    for (unsigned lane = 0; lane < count; lane++) {
        Fibre& fibre = lanes[lane];
        if (!((waiting & fibre.mask) >> lane & 1) || (fibre.mask & alive & ~waiting)) continue;
        fibre.state = READY, meeting.values[lane] = fibre.value, meeting.present |= 1u << lane;
    }
    return meeting.present;
}

// Each warp gets as far ahead as it can, in either order, so that a missing barrier shows.
inline Outcome run_block(unsigned threads, bool backwards) {
    for (unsigned at = 0; at < threads; at++) {
        fibres[at].state = READY;
        prepare(fibres[at].context, stacks[at], STACK, start);
    }
    for (unsigned warps = (threads + 31) / 32;;) {
        for (unsigned turn = 0; turn < warps; turn++) {
            unsigned warp = backwards ? warps - 1 - turn : turn,
                     count = std::min(32u, threads - 32 * warp);
            do {
                for (unsigned step = 0; step < count; step++) {
                    now.lane = backwards ? count - 1 - step : step;
                    running = &fibres[32 * warp + now.lane];
                    now.thread = running->index;
                    if (running->state == READY) standin_swap(&scheduler, &running->context);
                }
            } while (release_lanes(&fibres[32 * warp], count, meetings[warp]));
        }
        // All the threads must have ended, or all be at one and the same barrier.
        const Fibre first = fibres[0];
        votes = 0;
        for (Fibre* fibre = fibres; fibre < fibres + threads; fibre++) {
            if (fibre->state == AT_WARP || fibre->state != first.state || fibre->mask != first.mask)
                return DEADLOCK;
            fibre->state = READY, votes += fibre->value;
        }
        if (first.state == DONE) return FINISHED;
    }
}

inline Outcome run_blocks(dim3 grid, dim3 block, Guarded& shared) {
    static unsigned turn;
    unsigned threads = block.x * block.y * block.z;
    for (unsigned at = 0; at < threads; at++)
        fibres[at].index = {at % block.x, at / block.x % block.y, at / block.x / block.y};
    now.block_size = block, now.grid_size = grid, now.shared = shared.start;
    now.meet_block = [](bool vote, unsigned line) { return pause(AT_BLOCK, line, vote), votes; };
    now.meet_warp = [](unsigned mask, unsigned long long value) -> const Meeting& {
        pause(AT_WARP, mask, value);
        return meetings[(running - fibres) / 32];
    };
    size_t blocks = size_t(grid.x) * grid.y * grid.z;
    bool backwards = turn++ & 1;
    for (size_t step = 0; step < blocks; step++) {
        size_t at = backwards ? blocks - 1 - step : step;
        now.block = {unsigned(at % grid.x), unsigned(at / grid.x % grid.y),
                     unsigned(at / grid.x / grid.y)};
        shared.spoil();
        if (Outcome outcome = run_block(threads, backwards ^ (step & 1))) return outcome;
        if (!shared.is_intact()) return STRAY_ACCESS;
    }
    return FINISHED;
}

inline void catch_stray_accesses() {
    struct sigaction action = {};
    action.sa_flags = SA_ONSTACK;
    action.sa_handler = [](int) {
        if (escape) siglongjmp(*escape, 1);
        // It is not a kernel's fault: let it happen again, to the earlier handler.
        sigaction(SIGSEGV, &earlier, nullptr);
    };
    sigaction(SIGSEGV, &action, &earlier);
}

inline Outcome run(const Entry* entry, void** given, dim3 grid, dim3 block, size_t shared_bytes) {
    [[maybe_unused]] static bool once = (catch_stray_accesses(), true);
    Guarded shared(shared_bytes);
    sigjmp_buf here;
    kernel = entry, arguments = given;
    if (sigsetjmp(here, 1)) return escape = nullptr, STRAY_ACCESS;
    escape = &here;
    Outcome outcome = run_blocks(grid, block, shared);
    escape = nullptr;
    return outcome;
}
}
