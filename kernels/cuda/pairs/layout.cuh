// What the host and the kernels exchange. It is repeated in src/cuda/pairs/layout.rs.

typedef unsigned short Symbol;
// A bit for each symbol of a word; see src/cuda/pairs/signature.rs.
typedef unsigned long long Signature;

// The threads in a block.
constexpr unsigned THREADS = 128;
// The most targets in a chunk.
constexpr unsigned CHUNK = 4096;
// The longest source that is held in registers whole.
constexpr unsigned SHORT = 32;
// Odd, so that different symbols fall in different banks of shared memory.
constexpr unsigned PROFILE_STRIDE = SHORT + 1;
// The columns of a longer source that are held at a time.
constexpr unsigned STRIP = 16;
// A word's *scale* is what similarity is measured against, and a pair uses the greater of its two.
// A scale up to LONGEST is a length, and a greater one is LONGEST plus a self-score.
constexpr unsigned LONGEST = 1024;

struct __align__(8) Target {
    unsigned number, scale;
};

// Targets of one length, in the order of their numbers. Their scales are all of one kind.
struct Chunk {
    unsigned first, count, length, first_symbol;
    unsigned last_number, least_scale, greatest_scale;
};

// One source against some of the chunks. A block does as much of it as one launch allows, and
// leaves here where it stopped.
struct Job {
    Signature signature;
    unsigned number, scale, length, first_symbol;
    // The chunks are visited outwards from `home`. The steps from `step` to `end` are still to do.
    unsigned home, step, end;
    // Where the source's K best are in `lists`, in units of K, and how many there are so far.
    unsigned list, kept;
    // For dense output: the place of the score of target 0, modulo 2^32.
    unsigned origin;
};

// A similarity, as a fraction of one.
struct Fraction {
    long long numerator, denominator;
};

// A scored target. `scale` is the pair's.
struct Entry {
    unsigned target, scale;
    int score;
};

struct Edge {
    unsigned source, target;
    int score;
};

// The cell at the end of a strip's row: its best score, and its best within a gap.
struct __align__(8) Border {
    int best, in_gap;
};

enum Shape : unsigned { RECTANGLE, NO_DIAGONAL, TRIANGLE };
enum Mode : unsigned { GLOBAL, FIT, OVERLAP, LOCAL };

struct Scoring {
    int matched, mismatched, gap, gap_open;
    unsigned mode, alphabet;
};

// The terms of an upper bound on a pair's score; see `may_reach`.
struct Ceiling {
    int per_source_symbol, per_target_symbol, per_match, per_mismatch, if_uneven;
};

struct Search {
    Job* jobs;
    const Symbol* source_symbols;
    const Chunk* chunks;
    const Target* targets;
    const Signature* signatures;
    const Symbol* target_symbols;
    // Null for uniform scores.
    const int* table;
    // Dense scores, or edges in any order.
    void* output;
    // Counts the edges, even those for which there is no room.
    unsigned* found;
    Entry* lists;
    Border* scratch;
    // The similarity that an edge must reach.
    Fraction threshold;
    Scoring scoring;
    Ceiling ceiling;
    unsigned chunk_count, shape;
    // The bytes of a dense score, or 0 for edges.
    unsigned width;
    // How many of each source's best are wanted, or 0 for all that reach the threshold.
    unsigned k;
    // The edges that `output` has room for.
    unsigned capacity;
    // Sources of at least this length go by in strips, with no profile.
    unsigned long_from;
    // A block's scratch is `scratch_rows` by `scratch_lanes`.
    unsigned scratch_rows, scratch_lanes;
    // A block stops at the end of the chunk in which it passes either of these.
    unsigned most_work, most_edges;
};

// A block's shared memory. The source's profile follows it.
struct Shared {
    // Both counters only ever grow, so no thread has to reset them between barriers.
    unsigned queued, staged;
    unsigned first_edge;
    unsigned short queue[CHUNK];
    Entry stage[THREADS];
};

static_assert(sizeof(Job) == 48 && sizeof(Search) == 192 && sizeof(Shared) == 9740,
              "layout.rs has these sizes too");

__device__ __forceinline__ Fraction similarity(int score, unsigned scale) {
    if (scale > LONGEST) return {score, int(scale - LONGEST)};
    return {score + int(scale), int(scale)};
}

__device__ __forceinline__ bool reaches(const Fraction& a, const Fraction& b) {
    return a.numerator * b.denominator >= b.numerator * a.denominator;
}
