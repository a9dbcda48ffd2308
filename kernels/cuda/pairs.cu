// All pairs. A block takes one source through the targets, a chunk at a time.
//
// For each chunk it works out how many symbols a target must share with the source to be kept. That
// rules out most chunks by their length alone. In the others it sifts the targets by their
// signatures, and scores the survivors side by side, one in each thread.
//
// Each thread has its own copy of the job, and all change it alike. So every branch around a
// barrier is taken by the whole block, and nothing relies on the threads of a warp keeping step.

#include "pairs/layout.cuh"
#include "pairs/align.cuh"
#include "pairs/best.cuh"

// What sifting one target costs, and what starting on a chunk does, in cells.
constexpr unsigned SIFT_WORK = 2;
constexpr unsigned CHUNK_WORK = 16 * THREADS;

// The job's next chunk. Those nearest in length come first, since they raise a top-K bar soonest.
__device__ __forceinline__ Chunk next_chunk(const Search& search, Job& job) {
    const unsigned away = (job.step + 1) / 2;
    const unsigned at = job.home + (job.step % 2 ? away : search.chunk_count - away);
    job.step++;
    return search.chunks[at % search.chunk_count];
}

// Whether a target of the chunk could reach the bar if it had `matches` symbols in common with the
// source. At best those all face each other, and so does all the rest of the shorter word.
__device__ __forceinline__ bool may_reach(const Search& search, const Job& job, const Chunk& chunk,
                                          const Fraction& bar, unsigned matches) {
    const Ceiling& ceiling = search.ceiling;
    const int mismatches = min(job.length, chunk.length) - matches;
    const int score = ceiling.per_source_symbol * int(job.length) +
                      ceiling.per_target_symbol * int(chunk.length) +
                      ceiling.per_match * int(matches) + ceiling.per_mismatch * mismatches +
                      (job.length != chunk.length ? ceiling.if_uneven : 0);

    // A small scale flatters a positive score, and a large one a negative score.
    const unsigned scale = score > 0 ? chunk.least_scale : chunk.greatest_scale;
    return reaches(similarity(score, max(job.scale, scale)), bar);
}

// The fewest symbols that a target of the chunk must share with the source to be kept. It is more
// than the shorter word has if none can be.
__device__ __forceinline__ unsigned least_matches(const Search& search, const Job& job,
                                                  const Chunk& chunk) {
    const Entry* const last = last_kept(search, job);
    const Fraction bar = last ? similarity(last->score, last->scale) : search.threshold;

    unsigned low = 0;
    unsigned high = min(job.length, chunk.length) + 1;
    while (low < high) {
        const unsigned middle = (low + high) / 2;
        if (may_reach(search, job, chunk, bar, middle))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

// Queues the targets whose signatures share `bits` with the source's, and returns how many do.
// `queued` is the thread's own copy of `shared.queued`.
__device__ __forceinline__ unsigned sift(const Search& search, Shared& shared, const Job& job,
                                         const Chunk& chunk, int bits, unsigned& queued) {
    const Signature* const signatures = search.signatures + chunk.first + threadIdx.x;
    static_assert(CHUNK == 32 * THREADS, "a thread has a target for each bit of its mask");
    const auto survives = [&](unsigned turn) {
        const Signature theirs = __ldg(signatures + turn * THREADS);
        return __popcll(theirs & job.signature) >= bits;
    };

    // Most chunks are full. They need no check between loads, so many can be under way at once.
    unsigned survivors = 0;
    if (chunk.count == CHUNK) {
#pragma unroll
        for (unsigned turn = 0; turn < 32; turn++)
            if (survives(turn)) survivors |= 1u << turn;
    } else {
        for (unsigned turn = 0; turn * THREADS + threadIdx.x < chunk.count; turn++)
            if (survives(turn)) survivors |= 1u << turn;
    }

    __syncthreads();  // The last queue and its count have been read.
    unsigned place = survivors ? atomicAdd(&shared.queued, __popc(survivors)) - queued : 0;
    for (; survivors; survivors &= survivors - 1)
        shared.queue[place++] = (__ffs(survivors) - 1) * THREADS + threadIdx.x;
    __syncthreads();  // The queue is whole.

    const unsigned count = shared.queued - queued;
    queued += count;
    return count;
}

// Scores the target at this place of the chunk, unless the output does not cover the pair.
template <bool GOTOH>
__device__ __forceinline__ bool score_target(const Search& search, const Job& job,
                                             const Chunk& chunk, unsigned place,
                                             const int* profile, Entry& entry) {
    const Target target = search.targets[chunk.first + place];
    if (search.shape == TRIANGLE && target.number < job.number) return false;
    if (search.shape != RECTANGLE && target.number == job.number) return false;

    const Pair pair = {search.source_symbols + job.first_symbol, job.length,
                       search.target_symbols + chunk.first_symbol + place * chunk.length,
                       chunk.length};
    entry = Entry{target.number, max(job.scale, target.scale), align<GOTOH>(search, pair, profile)};
    return true;
}

__device__ __forceinline__ void write_dense(const Search& search, const Job& job,
                                            const Entry& entry) {
    const unsigned at = job.origin + entry.target;
    if (search.width == 1)
        static_cast<signed char*>(search.output)[at] = entry.score;
    else if (search.width == 2)
        static_cast<short*>(search.output)[at] = entry.score;
    else
        static_cast<int*>(search.output)[at] = entry.score;
}

// Appends the entry to the edges if it reaches the threshold, and returns whether it does.
__device__ __forceinline__ bool write_edge(const Search& search, const Job& job,
                                           const Entry& entry) {
    if (!reaches(similarity(entry.score, entry.scale), search.threshold)) return false;

    const unsigned at = atomicAdd(search.found, 1u);
    if (at < search.capacity)
        static_cast<Edge*>(search.output)[at] = Edge{job.number, entry.target, entry.score};
    return true;
}

template <bool GOTOH>
__device__ __forceinline__ void run_job(const Search& search, Shared& shared) {
    Job job = search.jobs[blockIdx.x];
    int* const profile = reinterpret_cast<int*>(&shared + 1);
    if (job.length < search.long_from) fill_profile<GOTOH>(search, job, profile);
    if (threadIdx.x == 0) shared.queued = shared.staged = 0;
    __syncthreads();  // The profile is whole, and every thread has read the job.

    // These symbols have no bit of their own in the signature, so any target may have them.
    const unsigned unmarked = job.length - __popcll(job.signature);
    unsigned queued = 0, staged = 0, work = 0, edges = 0;
    while (job.step < job.end && work <= search.most_work && edges <= search.most_edges) {
        const Chunk chunk = next_chunk(search, job);
        work += CHUNK_WORK;
        if (search.shape == TRIANGLE && chunk.last_number <= job.number) continue;
        const unsigned matches = least_matches(search, job, chunk);
        if (matches > min(job.length, chunk.length)) continue;

        const int bits = int(matches) - int(unmarked);
        const unsigned count =
            bits > 0 ? sift(search, shared, job, chunk, bits, queued) : chunk.count;
        work += SIFT_WORK * chunk.count + count * (job.length + 2) * (chunk.length + 2);

        for (unsigned first = 0; first < count; first += THREADS) {
            const unsigned at = first + threadIdx.x;
            Entry entry = {};
            bool is_scored = false;
            if (at < count) {
                const unsigned place = bits > 0 ? shared.queue[at] : at;
                is_scored = score_target<GOTOH>(search, job, chunk, place, profile, entry);
            }

            if (search.k > 0)
                keep_best(search, shared, job, staged, is_scored, entry);
            else if (search.width == 0)
                edges += __syncthreads_count(is_scored && write_edge(search, job, entry));
            else if (is_scored)
                write_dense(search, job, entry);
        }
    }

    if (search.k > 0 && job.step == job.end) send_best(search, shared, job);
    if (threadIdx.x == 0) search.jobs[blockIdx.x] = job;
}

// Global alignment with linear gaps.
extern "C" __global__ void __launch_bounds__(THREADS) pairs_linear(const Search search) {
    extern __shared__ int memory[];
    run_job<false>(search, *reinterpret_cast<Shared*>(memory));
}

// Affine gaps, and every mode.
extern "C" __global__ void __launch_bounds__(THREADS) pairs_gotoh(const Search search) {
    extern __shared__ int memory[];
    run_job<true>(search, *reinterpret_cast<Shared*>(memory));
}
