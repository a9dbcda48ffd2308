// Keeps a source's K best targets on the card, in order.
//
// A job has two lists, `list` and `list ^ 1`. New entries are merged from one into the other, each
// going straight to its rank. Every thread of the block calls these functions together.

// Whether `a` is listed before `b`. The lower target wins a tie.
__device__ __forceinline__ bool is_before(const Entry& a, const Entry& b) {
    const Fraction ours = similarity(a.score, a.scale);
    const Fraction theirs = similarity(b.score, b.scale);
    return a.target < b.target ? reaches(ours, theirs) : !reaches(theirs, ours);
}

// How many of the sorted entries are listed before `entry`.
__device__ __forceinline__ unsigned rank_among(const Entry* sorted, unsigned count,
                                               const Entry& entry) {
    unsigned low = 0;
    while (low < count) {
        const unsigned middle = (low + count) / 2;
        if (is_before(sorted[middle], entry))
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

__device__ __forceinline__ Entry* list_at(const Search& search, unsigned list) {
    return search.lists + 1ull * list * search.k;
}

// The entry that a newcomer has to beat, or null while the list has room for any.
__device__ __forceinline__ const Entry* last_kept(const Search& search, const Job& job) {
    return search.k > 0 && job.kept == search.k ? list_at(search, job.list) + search.k - 1
                                                : nullptr;
}

// Offers the list one entry from each thread that has one. `staged` is the thread's own copy of
// `shared.staged`.
__device__ __forceinline__ void keep_best(const Search& search, Shared& shared, Job& job,
                                          unsigned& staged, bool has_entry, const Entry& entry) {
    const Entry* const last = last_kept(search, job);
    const bool is_new = has_entry && (!last || is_before(entry, *last));
    if (is_new) shared.stage[atomicAdd(&shared.staged, 1u) - staged] = entry;
    const unsigned newcomers = __syncthreads_count(is_new);
    if (newcomers == 0) return;
    staged += newcomers;

    unsigned rank = 0;
    for (unsigned at = 0; is_new && at < newcomers; at++)
        rank += is_before(shared.stage[at], entry);
    __syncthreads();  // The stage has been read.
    if (is_new) shared.stage[rank] = entry;
    __syncthreads();  // The stage is sorted.

    const Entry* const old = list_at(search, job.list);
    Entry* const merged = list_at(search, job.list ^ 1);
    if (is_new) rank += rank_among(old, job.kept, entry);
    if (is_new && rank < search.k) merged[rank] = entry;
    for (unsigned at = threadIdx.x; at < job.kept; at += THREADS) {
        const unsigned moved = at + rank_among(shared.stage, newcomers, old[at]);
        if (moved < search.k) merged[moved] = old[at];
    }

    job.list ^= 1;
    job.kept = min(search.k, job.kept + newcomers);
    __syncthreads();  // The new list is whole, and the stage is free.
}

// Appends a finished list to the edges. The host has left room for every job's.
__device__ __forceinline__ void send_best(const Search& search, Shared& shared, const Job& job) {
    if (threadIdx.x == 0) shared.first_edge = atomicAdd(search.found, job.kept);
    __syncthreads();  // The place is known.

    const Entry* const list = list_at(search, job.list);
    Edge* const edges = static_cast<Edge*>(search.output) + shared.first_edge;
    for (unsigned at = threadIdx.x; at < job.kept; at += THREADS)
        edges[at] = Edge{job.number, list[at].target, list[at].score};
}
