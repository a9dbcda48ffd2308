// What the stand-in driver and a compiled .cu file know of each other.
#pragma once

struct dim3 {
    unsigned x, y, z;
};

namespace standin {
// The values that the lanes of a warp exchange when they synchronise.
struct Meeting {
    unsigned long long values[32];
    unsigned present;
};

// The thread that is running.
struct Thread {
    dim3 thread, block, block_size, grid_size;
    unsigned lane;
    void* shared;
    // What the kernels have counted with TALLY.
    long cells;
    // Waits for the block at the barrier on this line, and returns how many threads voted yes.
    int (*meet_block)(bool vote, unsigned line);
    const Meeting& (*meet_warp)(unsigned mask, unsigned long long value);
};

struct Entry {
    void (*run)(Thread*, void** arguments);
    int most_threads;
    int count;
    unsigned sizes[32];
};
}
