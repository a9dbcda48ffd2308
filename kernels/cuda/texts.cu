// Aligns a panel of source texts with a window of target lines; see src/texts/card.
//
// A scan sets a bit in `masks[row][lane / 32]` for each pair of lines that weighs anything, and
// writes `weights[row][lane]` only there. `chain` then finds the heaviest chain for each pair of
// texts. 32-bit floats only rule pairs out. A weight takes the same 64-bit steps as in
// paronym_core::texts; each is correctly rounded, and the only products that a fused multiply-add
// could take in are exact, so the bits are the same.

typedef unsigned long long Steps;

#define THREADS 256
// `scan_embeddings` gives a block 32 lanes, and each of its warps this many rows.
#define WARP_ROWS 8
#define BLOCK_ROWS (WARP_ROWS * THREADS / 32)

// Where a line's sorted n-grams are. Those from `rare` on have no row in the table of counts.
struct Line {
    unsigned start, rare, end, squared_norm;
};

// The weight of a pair of lines, from their dot product and their squared norms.
__device__ unsigned weigh(double dot, double a, double b, double threshold, unsigned rescale) {
    double cosine = dot == 0.0 ? 0.0 : dot / sqrt(a * b);
    if (cosine < threshold) return 0;
    double weight = rescale ? (cosine - threshold) / (1.0 - threshold) : cosine;
    return (unsigned)(fmin(weight, 1.0) * 1073741824.0);
}

// Stores one row's weights and their mask. Every thread of a warp must call it.
__device__ void record(unsigned weight, unsigned row, unsigned lane, unsigned lanes,
                       unsigned* masks, unsigned* weights) {
    unsigned mask = __ballot_sync(~0u, weight != 0);
    if (weight != 0) weights[(Steps)row * lanes + lane] = weight;
    if (lane % 32 == 0 && lane < lanes) masks[(Steps)row * ((lanes + 31) / 32) + lane / 32] = mask;
}

// Calls `each` with the product of the counts of every n-gram that two sorted lists share.
template <class Each>
__device__ void merge(const unsigned* a, const unsigned* a_end, const unsigned* b,
                      const unsigned* b_end, Each each) {
    while (a < a_end && b < b_end) {
        unsigned ngram = min(*a, *b), in_a = 0, in_b = 0;
        for (; a < a_end && *a == ngram; a++) in_a++;
        for (; b < b_end && *b == ngram; b++) in_b++;
        if (in_a != 0 && in_b != 0) each(in_a * in_b);
    }
}

// A thread has one lane, so a warp reads neighbouring counts. Blocks along y share out the rows.
extern "C" __global__ void __launch_bounds__(THREADS)
    scan_ngrams(const unsigned short* counts, const Line* panel, const unsigned* panel_ngrams,
                unsigned lanes, const Line* window, const unsigned* window_ngrams, unsigned rows,
                unsigned takes_roots, double threshold, unsigned rescale, unsigned* masks,
                unsigned* weights) {
    unsigned lane = blockIdx.x * THREADS + threadIdx.x;
    if (lane / 32 * 32 >= lanes) return;
    unsigned column = min(lane, lanes - 1);
    Line a = panel[column];
    float reach = (float)threshold * 0.9999f * sqrtf((float)a.squared_norm);

    for (unsigned row = blockIdx.y; row < rows; row += gridDim.y) {
        Line b = window[row];
        unsigned dot = 0, weight = 0;
        for (unsigned at = b.start; at < b.rare; at++)
            dot += counts[(Steps)window_ngrams[at] * lanes + column];
        merge(panel_ngrams + a.rare, panel_ngrams + a.end, window_ngrams + b.rare,
              window_ngrams + b.end, [&](unsigned product) { dot += product; });

        if (lane < lanes && (float)dot > reach * sqrtf((float)b.squared_norm)) {
            double exact = takes_roots ? 0.0 : (double)dot;
            if (takes_roots)
                merge(panel_ngrams + a.start, panel_ngrams + a.end, window_ngrams + b.start,
                      window_ngrams + b.end,
                      [&](unsigned product) { exact += sqrt((double)product); });
            weight = weigh(exact, a.squared_norm, b.squared_norm, threshold, rescale);
        }
        record(weight, row, lane, lanes, masks, weights);
    }
}

// Adds in eight interleaved sums, as the host does, so that the rounding is the same.
__device__ double exact_dot(const float* a, const float* b, unsigned dimensions) {
    double dot = 0.0;
    for (unsigned first = 0; first < 8; first++) {
        double sum = 0.0;
        for (unsigned at = first; at < dimensions; at += 8) sum += (double)a[at] * (double)b[at];
        dot += sum;
    }
    return dot;
}

// A tiled matrix product. Blocks along x have the lanes, and along y the rows.
extern "C" __global__ void __launch_bounds__(THREADS)
    scan_embeddings(const float* panel, const double* panel_squares, unsigned lanes,
                    const float* window, const double* window_squares, unsigned rows,
                    unsigned dimensions, float least_cosine, double threshold, unsigned rescale,
                    unsigned* masks, unsigned* weights) {
    // The odd width puts a column in 32 different banks.
    __shared__ float panel_tile[32][33];
    __shared__ float window_tile[BLOCK_ROWS][32];
    unsigned x = threadIdx.x % 32, warp = threadIdx.x / 32;
    unsigned first_lane = blockIdx.x * 32, first_row = blockIdx.y * BLOCK_ROWS;

    float dots[WARP_ROWS] = {};
    for (unsigned from = 0; from < dimensions; from += 32) {
        bool is_inside = from + x < dimensions;
        for (unsigned at = warp; at < 32; at += THREADS / 32)
            panel_tile[at][x] = is_inside && first_lane + at < lanes
                                    ? panel[(Steps)(first_lane + at) * dimensions + from + x]
                                    : 0.0f;
        for (unsigned at = warp; at < BLOCK_ROWS; at += THREADS / 32)
            window_tile[at][x] = is_inside && first_row + at < rows
                                     ? window[(Steps)(first_row + at) * dimensions + from + x]
                                     : 0.0f;
        __syncthreads();
        for (unsigned step = 0; step < 32; step++)
            for (unsigned at = 0; at < WARP_ROWS; at++)
                dots[at] += panel_tile[x][step] * window_tile[warp * WARP_ROWS + at][step];
        __syncthreads();
    }

    unsigned lane = first_lane + x;
    double a = lane < lanes ? panel_squares[lane] : 0.0;
    float reach = least_cosine * sqrtf((float)a);
#pragma unroll
    for (unsigned at = 0; at < WARP_ROWS; at++) {
        unsigned row = first_row + warp * WARP_ROWS + at, weight = 0;
        if (row >= rows) return;
        double b = window_squares[row];
        if (lane < lanes && dots[at] > reach * sqrtf((float)b)) {
            double dot = exact_dot(panel + (Steps)lane * dimensions,
                                   window + (Steps)row * dimensions, dimensions);
            weight = weigh(dot, a, b, threshold, rescale);
        }
        record(weight, row, lane, lanes, masks, weights);
    }
}

// A thread has one source and one target, and a Fenwick tree of prefix maxima over the source's
// lanes. When `resumes`, the window goes on with the target of the last one, and so do the trees.
extern "C" __global__ void __launch_bounds__(THREADS, 4)
    chain(const unsigned* masks, const unsigned* weights, const unsigned* source_starts,
          unsigned sources, const unsigned* target_starts, unsigned targets, unsigned resumes,
          Steps* trees, Steps* totals) {
    Steps pair = (Steps)blockIdx.x * THREADS + threadIdx.x;
    if (pair >= (Steps)sources * targets) return;
    unsigned source = pair % sources, target = pair / sources;
    unsigned first = source_starts[source], end = source_starts[source + 1],
             lanes = source_starts[sources];
    Steps* tree = trees + (Steps)target * lanes + first;
    Steps heaviest = resumes ? totals[pair] : 0;

    for (unsigned row = target_starts[target]; row < target_starts[target + 1]; row++) {
        // From the last lane, so that no hit extends another of the same row.
        for (unsigned word = (end + 31) / 32; word-- > first / 32;) {
            for (unsigned mask = masks[(Steps)row * ((lanes + 31) / 32) + word]; mask != 0;) {
                unsigned bit = 31 - __clz(mask), lane = 32 * word + bit;
                mask ^= 1u << bit;
                if (lane < first || lane >= end) continue;
                // Most pairs have no hit, so a tree is cleared only at its first.
                if (heaviest == 0)
                    for (unsigned node = 0; node < end - first; node++) tree[node] = 0;

                Steps total = 0;
                for (unsigned node = lane - first; node > 0; node &= node - 1)
                    total = max(total, tree[node - 1]);
                total += weights[(Steps)row * lanes + lane];
                for (unsigned node = lane - first; node < end - first; node |= node + 1)
                    tree[node] = max(tree[node], total);
                heaviest = max(heaviest, total);
            }
        }
    }
    totals[pair] = heaviest;
}
