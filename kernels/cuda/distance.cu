// One long pair, in square tiles. A launch fills one anti-diagonal of tiles, a block to each.
//
// The table holds gains, as in src/distance/gains.rs, and only the rises between neighbouring cells
// are kept: `tops` has one for each column and `lefts` one for each row. A tile turns those along
// its top and left into those along its bottom and right. The tiles of a launch share no row or
// column, so they work in place.

// Rows that a thread keeps in registers. It must equal THREAD_ROWS in src/distance/cuda.rs.
constexpr unsigned THREAD_ROWS = 4;

// The tile's side is THREAD_ROWS * blockDim.x. The shared array holds two words for each column.
extern "C" __global__ void __launch_bounds__(1024)
    distance_tiles(const unsigned* __restrict__ a, unsigned long long rows,
                   const unsigned* __restrict__ b, unsigned long long columns,
                   unsigned* __restrict__ lefts, unsigned* __restrict__ tops, unsigned matched,
                   unsigned mismatched, unsigned long long diagonal,
                   unsigned long long first_tile_row) {
    extern __shared__ unsigned tile[];
    const unsigned side = THREAD_ROWS * blockDim.x;
    unsigned* const tile_b = tile;
    unsigned* const tile_tops = tile + side;

    const unsigned long long tile_row = first_tile_row + blockIdx.x;
    const unsigned long long first_row = tile_row * side + threadIdx.x * THREAD_ROWS;
    const unsigned long long first_column = (diagonal - tile_row) * side;
    const unsigned width = columns - first_column < side ? unsigned(columns - first_column) : side;

    for (unsigned column = threadIdx.x; column < width; column += blockDim.x) {
        tile_b[column] = b[first_column + column];
        tile_tops[column] = tops[first_column + column];
    }
    // A row past the end gains nothing, and so hands on the rises above it unchanged.
    unsigned symbol[THREAD_ROWS], left[THREAD_ROWS], on_match[THREAD_ROWS],
        on_mismatch[THREAD_ROWS];
#pragma unroll
    for (unsigned row = 0; row < THREAD_ROWS; row++) {
        const bool is_real = first_row + row < rows;
        symbol[row] = is_real ? a[first_row + row] : 0;
        left[row] = is_real ? lefts[first_row + row] : 0;
        on_match[row] = is_real ? matched : 0;
        on_mismatch[row] = is_real ? mismatched : 0;
    }
    __syncthreads();

    // Each thread is one column behind the thread above. Before it starts, `column` wraps round.
    for (unsigned step = 0; step < width + blockDim.x - 1; step++) {
        const unsigned column = step - threadIdx.x;
        if (column < width) {
            const unsigned other = tile_b[column];
            unsigned top = tile_tops[column];
#pragma unroll
            for (unsigned row = 0; row < THREAD_ROWS; row++) {
                const unsigned gain = symbol[row] == other ? on_match[row] : on_mismatch[row];
                const unsigned best = max(max(gain, left[row]), top);
                const unsigned bottom = best - left[row];
                left[row] = best - top;
                top = bottom;
            }
            tile_tops[column] = top;
        }
        __syncthreads();
    }

    for (unsigned column = threadIdx.x; column < width; column += blockDim.x) {
        tops[first_column + column] = tile_tops[column];
    }
#pragma unroll
    for (unsigned row = 0; row < THREAD_ROWS; row++) {
        if (first_row + row < rows) lefts[first_row + row] = left[row];
    }
}
