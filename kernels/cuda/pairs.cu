// All pairs under global alignment with linear gaps (Needleman and Wunsch), a tile at a time.
//
// As on the CPU, the kernels compute H'(i, j) = H(i, j) - gap * (i + j), whose borders are zero:
//
//     H'(i, j) = max(H'(i-1, j-1) + gain, H'(i-1, j), H'(i, j-1)),   gain = max(0, s - 2 * gap)
//
// A thread walks down one target with a row across the source in its registers. Columns of zero
// gain change nothing, so a source is padded to a length that is known at compile time.
//
// The constants and structs are repeated in src/cuda/pairs/layout.rs.

typedef unsigned short Symbol;

// The longest source that `pairs_short` takes.
constexpr unsigned SHORT = 32;
// Odd, so that different symbols fall in different banks of shared memory.
constexpr unsigned PROFILE_STRIDE = SHORT + 1;
// The columns that `pairs_long` holds at a time.
constexpr unsigned STRIP = 16;
// The targets that one block of `pairs_short` scores with its profile.
constexpr unsigned SPAN = 2048;
constexpr unsigned LONGEST = 1024;

struct __align__(16) Word {
    unsigned start, length, number;
    // What similarity is measured against; a pair uses the greater of its two. A value up to
    // LONGEST is a length, and a greater one is LONGEST plus a self-score.
    unsigned scale;
};

// A pair passes if its similarity, as a fraction of one, is above this.
struct Bar {
    long long numerator, denominator;
};

struct Edge {
    unsigned source, target;
    int score;
};

enum Shape : unsigned { RECTANGLE, NO_DIAGONAL, TRIANGLE };

struct Tile {
    const Word* sources;
    const Symbol* source_symbols;
    // Sorted by length within windows, so that the threads of a warp finish together.
    const Word* targets;
    const Symbol* target_symbols;
    // The table of gains. Null for uniform scores, which use `matched` and `mismatched`.
    const int* gains;
    // One for each row of the tile. Null for dense output.
    const Bar* bars;
    // The tile's scores in row-major order, or its edges in any order.
    void* output;
    // Counts the edges, even those for which there is no room.
    unsigned* found;
    int* scratch;
    unsigned first_row, rows, first_column, columns;
    // The part of `targets` that holds the tile's columns.
    unsigned first_place, places;
    unsigned shape, width, capacity, alphabet;
    // `pairs_long` takes the sources of at least this length.
    unsigned long_from;
    int matched, mismatched, gap;
};

__device__ __forceinline__ int gain(const Tile& tile, unsigned a, unsigned b) {
    return tile.gains ? __ldg(tile.gains + a * tile.alphabet + b)
           : a == b   ? tile.matched
                      : tile.mismatched;
}

// Whether the output covers this pair.
__device__ __forceinline__ bool is_wanted(const Tile& tile, const Word& source,
                                          const Word& target) {
    if (target.number - tile.first_column >= tile.columns) return false;
    return tile.shape == TRIANGLE ? source.number < target.number
                                  : tile.shape == RECTANGLE || source.number != target.number;
}

// Turns H' into a score and writes it: always for dense output, and otherwise if it passes its bar.
__device__ __forceinline__ void emit(const Tile& tile, const Word& source, const Word& target,
                                     int shifted) {
    const int score = shifted + tile.gap * int(source.length + target.length);
    const unsigned row = source.number - tile.first_row;
    if (!tile.bars) {
        const unsigned long long at =
            1ull * row * tile.columns + (target.number - tile.first_column);
        if (tile.width == 1)
            static_cast<signed char*>(tile.output)[at] = score;
        else if (tile.width == 2)
            static_cast<short*>(tile.output)[at] = score;
        else
            static_cast<int*>(tile.output)[at] = score;
        return;
    }
    const int scale = max(source.scale, target.scale);
    const int numerator = scale > int(LONGEST) ? score : score + scale;
    const int denominator = scale > int(LONGEST) ? scale - int(LONGEST) : scale;
    const Bar bar = tile.bars[row];
    if (numerator * bar.denominator > bar.numerator * denominator) {
        const unsigned at = atomicAdd(tile.found, 1u);
        if (at < tile.capacity)
            static_cast<Edge*>(tile.output)[at] = Edge{source.number, target.number, score};
    }
}

// One source in a register.
struct Whole {
    static constexpr unsigned SOURCES = 1;
    static __device__ __forceinline__ unsigned cell(unsigned diagonal, unsigned gain, unsigned up,
                                                    unsigned left) {
        return max(max(diagonal + gain, up), left);
    }
};

template <class Lanes, unsigned LENGTH>
// Walks down one target, and returns H' in the last cell.
__device__ __forceinline__ unsigned sweep(const unsigned* profile, const Symbol* target,
                                          unsigned length) {
    unsigned row[LENGTH] = {};
#pragma unroll 1
    for (unsigned i = 0; i < length; i++) {
        const unsigned* gains = profile + __ldg(target + i) * PROFILE_STRIDE;
        unsigned diagonal = 0, left = 0;
#pragma unroll
        for (unsigned j = 0; j < LENGTH; j++) {
            left = Lanes::cell(diagonal, gains[j], row[j], left);
            diagonal = row[j];
            row[j] = left;
        }
    }
    return row[LENGTH - 1];
}

// The next length for which `sweep` is compiled.
__device__ __forceinline__ unsigned padded(unsigned length) {
    return length <= 16 ? max(2u, (length + 1) & ~1u) : (length + 7) & ~7u;
}

// A block takes one register's worth of sources, and a span of targets.
template <class Lanes>
__device__ __forceinline__ void score_short(const Tile& tile, unsigned* profile) {
    constexpr unsigned SOURCES = Lanes::SOURCES, BITS = 32 / SOURCES;
    Word sources[SOURCES];
    bool is_ours[SOURCES];
    unsigned columns = 0;
#pragma unroll
    for (unsigned lane = 0; lane < SOURCES; lane++) {
        const unsigned row = blockIdx.x * SOURCES + lane;
        sources[lane] = tile.sources[min(row, tile.rows - 1)];
        is_ours[lane] = row < tile.rows && sources[lane].length < tile.long_from;
        if (is_ours[lane]) columns = max(columns, padded(sources[lane].length));
    }
    if (columns == 0) return;

    for (unsigned at = threadIdx.x; at < tile.alphabet * columns; at += blockDim.x) {
        const unsigned symbol = at / columns, j = at % columns;
        unsigned gains = 0;
#pragma unroll
        for (unsigned lane = 0; lane < SOURCES; lane++)
            if (is_ours[lane] && j < sources[lane].length)
                gains |= gain(tile, tile.source_symbols[sources[lane].start + j], symbol)
                         << lane * BITS;
        profile[symbol * PROFILE_STRIDE + j] = gains;
    }
    __syncthreads();

    const unsigned end = min(tile.places, (blockIdx.y + 1) * SPAN);
    for (unsigned place = blockIdx.y * SPAN + threadIdx.x; place < end; place += blockDim.x) {
        const Word target = tile.targets[tile.first_place + place];
        if (!is_wanted(tile, sources[0], target) && !is_wanted(tile, sources[SOURCES - 1], target))
            continue;
        const Symbol* symbols = tile.target_symbols + target.start;
        unsigned scores;
        switch (columns) {
            case 2: scores = sweep<Lanes, 2>(profile, symbols, target.length); break;
            case 4: scores = sweep<Lanes, 4>(profile, symbols, target.length); break;
            case 6: scores = sweep<Lanes, 6>(profile, symbols, target.length); break;
            case 8: scores = sweep<Lanes, 8>(profile, symbols, target.length); break;
            case 10: scores = sweep<Lanes, 10>(profile, symbols, target.length); break;
            case 12: scores = sweep<Lanes, 12>(profile, symbols, target.length); break;
            case 14: scores = sweep<Lanes, 14>(profile, symbols, target.length); break;
            case 16: scores = sweep<Lanes, 16>(profile, symbols, target.length); break;
            case 24: scores = sweep<Lanes, 24>(profile, symbols, target.length); break;
            default: scores = sweep<Lanes, SHORT>(profile, symbols, target.length);
        }
#pragma unroll
        for (unsigned lane = 0; lane < SOURCES; lane++)
            if (is_ours[lane] && is_wanted(tile, sources[lane], target))
                emit(tile, sources[lane], target, scores >> lane * BITS & ~0u >> (32 - BITS));
    }
}

extern "C" __global__ void pairs_short(const Tile tile) {
    extern __shared__ unsigned profile[];
    score_short<Whole>(tile, profile);
}

// Older cards need several instructions for each operation on halves, and gain nothing.
#if __CUDA_ARCH__ >= 900
// Two sources in a register, 16 bits each.
struct Halves {
    static constexpr unsigned SOURCES = 2;
    static __device__ __forceinline__ unsigned cell(unsigned diagonal, unsigned gain, unsigned up,
                                                    unsigned left) {
        return __vmaxs2(__viaddmax_s16x2(diagonal, gain, up), left);
    }
};

extern "C" __global__ void pairs_short_packed(const Tile tile) {
    extern __shared__ unsigned profile[];
    score_short<Halves>(tile, profile);
}
#endif

// Any length and any alphabet. The source goes by in strips, and each strip leaves its last
// column in `scratch` for the next.
extern "C" __global__ void pairs_long(const Tile tile) {
    const unsigned long long threads = gridDim.x * blockDim.x;
    int* const border = tile.scratch + blockIdx.x * blockDim.x + threadIdx.x;
    const unsigned chunks = (tile.places + blockDim.x - 1) / blockDim.x;
    for (unsigned long long item = blockIdx.x; item < 1ull * tile.rows * chunks;
         item += gridDim.x) {
        const Word source = tile.sources[item / chunks];
        const unsigned place = item % chunks * blockDim.x + threadIdx.x;
        if (source.length < tile.long_from || place >= tile.places) continue;
        const Word target = tile.targets[tile.first_place + place];
        if (!is_wanted(tile, source, target)) continue;

        int left = 0;
        for (unsigned first = 0; first < source.length; first += STRIP) {
            const unsigned columns = source.length - first;
            unsigned symbols[STRIP];
            int row[STRIP] = {}, corner = 0;
#pragma unroll
            for (unsigned j = 0; j < STRIP; j++)
                symbols[j] = j < columns ? tile.source_symbols[source.start + first + j] : 0;
#pragma unroll 1
            for (unsigned i = 0; i < target.length; i++) {
                const unsigned symbol = __ldg(tile.target_symbols + target.start + i);
                int diagonal = corner;
                left = corner = first > 0 ? border[i * threads] : 0;
#pragma unroll
                for (unsigned j = 0; j < STRIP; j++) {
                    left = max(
                        max(diagonal + (j < columns ? gain(tile, symbols[j], symbol) : 0), row[j]),
                        left);
                    diagonal = row[j];
                    row[j] = left;
                }
                if (columns > STRIP) border[i * threads] = left;
            }
        }
        emit(tile, source, target, left);
    }
}
