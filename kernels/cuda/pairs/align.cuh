// Scores one pair in one thread, which walks down the target with a row across the source in its
// registers. The recurrence is a parameter.
//
// With GOTOH it is Gotoh's (1982), in any mode. Without, it is global alignment with linear gaps,
// computed as H'(i, j) = H(i, j) - gap * (i + j), whose borders are zero:
//
//     H'(i, j) = max(H'(i-1, j-1) + gain, H'(i-1, j), H'(i, j-1)),   gain = max(0, s - 2 * gap)
//
// A row is padded to a width that is known at compile time. The padding scores 0, so none of its
// cells is better than the real cells that it comes from.

// The stand-in driver defines this, to count the cells that are computed.
#ifndef TALLY
#define TALLY(cells)
#endif

// Below every score, and safe to add a penalty to.
constexpr int UNREACHABLE = -(1 << 30);

struct Pair {
    const Symbol* source;
    unsigned source_length;
    const Symbol* target;
    unsigned target_length;
};

// What the diagonal step adds: a score with GOTOH, and a gain without.
template <bool GOTOH>
__device__ __forceinline__ int substitution(const Search& search, unsigned a, unsigned b) {
    const Scoring& scoring = search.scoring;
    const int uniform = a == b ? scoring.matched : scoring.mismatched;
    const int score = search.table ? __ldg(search.table + a * scoring.alphabet + b) : uniform;
    return GOTOH ? score : max(0, score - 2 * scoring.gap);
}

// The score on a border of the matrix, `length` cells from the corner.
__device__ __forceinline__ int border_score(const Scoring& scoring, bool is_free, unsigned length) {
    return is_free || length == 0 ? 0 : scoring.gap_open + scoring.gap * int(length);
}

// The next width for which a whole row is compiled.
__device__ __forceinline__ unsigned padded(unsigned length) {
    return length <= 16 ? max(2u, (length + 1) & ~1u) : (length + 7) & ~7u;
}

// Fills WIDTH columns from `first` on, and returns the best score of the paths that may end there.
//
// A whole source reads its profile. A strip reads the table, starts from the column that the last
// strip left in `borders`, and leaves its own there.
template <bool GOTOH, unsigned WIDTH, bool IS_STRIP>
__device__ __forceinline__ int sweep(const Search& search, const Pair& pair, const int* profile,
                                     unsigned first, Border* borders) {
    const Scoring& scoring = search.scoring;
    const bool frees_target = !GOTOH || scoring.mode >= FIT;
    const bool frees_source = !GOTOH || scoring.mode >= OVERLAP;
    const int floor = scoring.mode == LOCAL ? 0 : UNREACHABLE;
    const unsigned columns = pair.source_length - first;
    // The source's last column is one of this many at the end of the row.
    constexpr unsigned PADDING = IS_STRIP ? WIDTH : WIDTH <= 16 ? 2 : 8;

    int row[WIDTH], in_gap[WIDTH];
    unsigned symbols[WIDTH];
#pragma unroll
    for (unsigned j = 0; j < WIDTH; j++) {
        row[j] = border_score(scoring, frees_source, first + j + 1);
        in_gap[j] = UNREACHABLE;
        symbols[j] = IS_STRIP && j < columns ? pair.source[first + j] : 0;
    }

    int corner = border_score(scoring, frees_source, first);
    int in_last_column = border_score(scoring, frees_source, pair.source_length);
    int best_in_last_column = in_last_column;
    int best_anywhere = 0;
#pragma unroll 1
    for (unsigned i = 0; i < pair.target_length; i++) {
        const unsigned symbol = __ldg(pair.target + i);
        Border left = {border_score(scoring, frees_target, i + 1), UNREACHABLE};
        if (IS_STRIP && first > 0) left = borders[i * search.scratch_lanes];
        int diagonal = corner;
        corner = left.best;

#pragma unroll
        for (unsigned j = 0; j < WIDTH; j++) {
            if (!IS_STRIP) diagonal += profile[symbol * PROFILE_STRIDE + j];
            if (IS_STRIP && j < columns)
                diagonal += substitution<GOTOH>(search, symbols[j], symbol);

            if (GOTOH) {
                in_gap[j] = max(in_gap[j], row[j] + scoring.gap_open) + scoring.gap;
                left.in_gap = max(left.in_gap, left.best + scoring.gap_open) + scoring.gap;
                left.best = max(max(max(diagonal, floor), in_gap[j]), left.in_gap);
                best_anywhere = max(best_anywhere, left.best);
                if (j + PADDING >= WIDTH && j + 1 == columns) in_last_column = left.best;
            } else {
                left.best = max(max(diagonal, row[j]), left.best);
            }
            diagonal = row[j];
            row[j] = left.best;
        }

        if (IS_STRIP && columns > WIDTH) borders[i * search.scratch_lanes] = left;
        best_in_last_column = max(best_in_last_column, in_last_column);
        TALLY(WIDTH);
    }

    if (!GOTOH) return row[WIDTH - 1];
    if (scoring.mode == LOCAL) return best_anywhere;

    int best = UNREACHABLE;
    if (columns <= WIDTH) best = frees_target ? best_in_last_column : in_last_column;
#pragma unroll
    for (unsigned j = 0; j < WIDTH; j++)
        if (frees_source) best = max(best, row[j]);
    return best;
}

template <bool GOTOH>
__device__ __forceinline__ int sweep_strips(const Search& search, const Pair& pair) {
    const unsigned long long block_cells = 1ull * search.scratch_rows * search.scratch_lanes;
    Border* const borders = search.scratch + blockIdx.x * block_cells + threadIdx.x;

    int best = UNREACHABLE;
    for (unsigned first = 0; first < pair.source_length; first += STRIP)
        best = max(best, sweep<GOTOH, STRIP, true>(search, pair, nullptr, first, borders));
    return best;
}

template <bool GOTOH>
__device__ __forceinline__ int sweep_whole(const Search& search, const Pair& pair,
                                           const int* profile) {
    switch (padded(pair.source_length)) {
        case 2: return sweep<GOTOH, 2, false>(search, pair, profile, 0, nullptr);
        case 4: return sweep<GOTOH, 4, false>(search, pair, profile, 0, nullptr);
        case 6: return sweep<GOTOH, 6, false>(search, pair, profile, 0, nullptr);
        case 8: return sweep<GOTOH, 8, false>(search, pair, profile, 0, nullptr);
        case 10: return sweep<GOTOH, 10, false>(search, pair, profile, 0, nullptr);
        case 12: return sweep<GOTOH, 12, false>(search, pair, profile, 0, nullptr);
        case 14: return sweep<GOTOH, 14, false>(search, pair, profile, 0, nullptr);
        case 16: return sweep<GOTOH, 16, false>(search, pair, profile, 0, nullptr);
        case 24: return sweep<GOTOH, 24, false>(search, pair, profile, 0, nullptr);
        default: return sweep<GOTOH, SHORT, false>(search, pair, profile, 0, nullptr);
    }
}

// The score of the pair's best alignment.
template <bool GOTOH>
__device__ __forceinline__ int align(const Search& search, const Pair& pair, const int* profile) {
    const Scoring& scoring = search.scoring;
    if (pair.source_length == 0)
        return border_score(scoring, scoring.mode >= FIT, pair.target_length);

    const int best = pair.source_length < search.long_from
                         ? sweep_whole<GOTOH>(search, pair, profile)
                         : sweep_strips<GOTOH>(search, pair);
    return GOTOH ? best : best + scoring.gap * int(pair.source_length + pair.target_length);
}

// Has the block work out what each symbol adds in each column of a short source.
template <bool GOTOH>
__device__ __forceinline__ void fill_profile(const Search& search, const Job& job, int* profile) {
    const Symbol* const source = search.source_symbols + job.first_symbol;
    const unsigned width = padded(job.length);
    for (unsigned at = threadIdx.x; at < search.scoring.alphabet * width; at += THREADS) {
        const unsigned symbol = at / width;
        const unsigned j = at % width;
        profile[symbol * PROFILE_STRIDE + j] =
            j < job.length ? substitution<GOTOH>(search, source[j], symbol) : 0;
    }
}
