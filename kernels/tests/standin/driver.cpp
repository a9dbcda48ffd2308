// A stand-in for libcuda, for tests only. It runs the real .cu files on the CPU.
//
// It is as strict as the driver's documentation allows: queued work runs only when it is waited
// for, fresh memory holds rubbish, and a kernel's fault spoils the context for good.
//
// Card 0 takes its settings from the environment: PARONYM_STANDIN_MEMORY is its size in bytes, and
// PARONYM_STANDIN_FAIL=cuLaunchKernel:100 fails that call once it has succeeded so many times.
// With PARONYM_STANDIN_TALLY set, each card prints what it has counted when it is released.
#include "grid.h"
#include "module.h"
#include <atomic>
#include <functional>
#include <list>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

namespace {
using standin::Entry;
using std::string;
using Address = char*;

enum Status {
    SUCCESS = 0,
    INVALID_VALUE = 1,
    OUT_OF_MEMORY = 2,
    NOT_INITIALIZED = 3,
    INVALID_DEVICE = 101,
    INVALID_IMAGE = 200,
    INVALID_CONTEXT = 201,
    INVALID_HANDLE = 400,
    NOT_FOUND = 500,
    ILLEGAL_ADDRESS = 700,
    LAUNCH_TIMEOUT = 702,
    LAUNCH_FAILED = 719,
};
const int PLAIN_SHARED = 48 << 10;

struct Stream {
    std::vector<std::function<Status()>> queue;
};

struct Function {
    const Entry* entry;
    int most_shared = PLAIN_SHARED;
};

struct Card {
    size_t memory, used = 0;
    int architecture, multiprocessors = 2, holders = 0;
    Status fault = SUCCESS;
    std::list<Guarded> buffers;
    std::list<Stream> streams;
    std::map<const Entry*, Function> functions;
    std::map<string, long> calls, fail_after;
    string mutate_from, mutate_to;
    std::atomic<bool> is_stalled = false;

    Card(size_t memory, int architecture) : memory(memory), architecture(architecture) {}
    int most_shared() const { return architecture >= 70 ? 64 << 10 : PLAIN_SHARED; }

    Status count(const string& call) {
        long earlier = calls[call]++;
        auto limit = fail_after.find(call);
        if (limit == fail_after.end() || earlier < limit->second) return SUCCESS;
        return call.find("Alloc") != string::npos ? OUT_OF_MEMORY : LAUNCH_FAILED;
    }

    Status drain(Stream& stream) {
        for (auto& work : stream.queue)
            if (!fault) fault = work();
        stream.queue.clear();
        return fault;
    }
};

std::mutex lock;
bool is_initialised;
thread_local Card* current;

std::vector<Card*>& cards() {
    static auto* all = [] {
        const char *memory = getenv("PARONYM_STANDIN_MEMORY"),
                   *fail = getenv("PARONYM_STANDIN_FAIL");
        Card* card = new Card(memory ? atoll(memory) : 2ll << 30, 86);
        if (const char* colon = fail ? strchr(fail, ':') : nullptr)
            card->fail_after[{fail, colon}] = atol(colon + 1);
        return new std::vector<Card*>{card};
    }();
    return *all;
}

bool holds(const std::list<Guarded>& all, const void* at, size_t bytes) {
    return std::any_of(all.begin(), all.end(),
                       [&](auto& one) { return one.holds((const char*)at, bytes); });
}

// Frees at once, so that queued work which still uses the memory will fault.
Status release(std::list<Guarded>& all, void* start, size_t& used) {
    auto found =
        std::find_if(all.begin(), all.end(), [&](auto& one) { return one.start == start; });
    if (found == all.end()) return INVALID_VALUE;
    used -= found->size;
    all.erase(found);
    return SUCCESS;
}

Status enqueue(Stream* stream, std::function<Status()> work) {
    for (Stream& known : current->streams)
        if (&known == stream) return stream->queue.push_back(std::move(work)), SUCCESS;
    return INVALID_HANDLE;
}
}

#define LOCKED std::lock_guard<std::mutex> guard(lock)
#define ON_DEVICE \
    LOCKED; \
    if (!is_initialised) return NOT_INITIALIZED; \
    if (device < 0 || size_t(device) >= cards().size()) return INVALID_DEVICE; \
    [[maybe_unused]] Card& card = *cards()[device]
#define TIDYING \
    LOCKED; \
    if (!current || !current->holders) return INVALID_CONTEXT; \
    [[maybe_unused]] Card& card = *current
#define IN_CONTEXT \
    TIDYING; \
    if (card.fault) return card.fault; \
    if (Status injected = card.count(__func__)) return injected

extern "C" {
int standin_add_card(size_t memory, int architecture) {
    LOCKED;
    cards().push_back(new Card(memory, architecture));
    return cards().size() - 1;
}

void standin_fail(int device, const char* call, long after) {
    LOCKED;
    cards()[device]->fail_after[call] = cards()[device]->calls[call] + after;
}

void standin_mutate(int device, const char* from, const char* to) {
    LOCKED;
    cards()[device]->mutate_from = from, cards()[device]->mutate_to = to;
}

void standin_enlarge(int device, int multiprocessors) {
    LOCKED;
    cards()[device]->multiprocessors = multiprocessors;
}

void standin_stall(int device, bool is_stalled) {
    LOCKED;
    cards()[device]->is_stalled = is_stalled;
}

long standin_calls(int device, const char* call) {
    LOCKED;
    return cards()[device]->calls[call];
}

size_t standin_held(int device) {
    LOCKED;
    Card& card = *cards()[device];
    return card.buffers.size() + card.streams.size() + card.holders;
}

Status cuGetErrorString(Status status, const char** text) {
    switch (status) {
        case INVALID_VALUE: return *text = "invalid argument", SUCCESS;
        case OUT_OF_MEMORY: return *text = "out of memory", SUCCESS;
        case INVALID_IMAGE: return *text = "g++ refused the kernel", SUCCESS;
        case NOT_FOUND: return *text = "named symbol not found", SUCCESS;
        case ILLEGAL_ADDRESS: return *text = "illegal memory access", SUCCESS;
        case LAUNCH_TIMEOUT: return *text = "threads wait for each other for ever", SUCCESS;
        case LAUNCH_FAILED: return *text = "launch failure", SUCCESS;
        default: return *text = nullptr, INVALID_VALUE;
    }
}

Status cuInit(unsigned flags) {
    LOCKED;
    return flags ? INVALID_VALUE : (is_initialised = true, SUCCESS);
}
Status cuDriverGetVersion(int* version) { return *version = 12000, SUCCESS; }
Status cuDeviceGetCount(int* count) {
    LOCKED;
    return *count = cards().size(), SUCCESS;
}
Status cuDeviceGet(int* handle, int device) {
    ON_DEVICE;
    return *handle = device, SUCCESS;
}
Status cuDeviceGetName(char* name, int size, int device) {
    ON_DEVICE;
    return snprintf(name, size, "Stand-in"), SUCCESS;
}
Status cuDeviceTotalMem_v2(size_t* bytes, int device) {
    ON_DEVICE;
    return *bytes = card.memory, SUCCESS;
}

Status cuDeviceGetAttribute(int* value, int attribute, int device) {
    ON_DEVICE;
    enum { SHARED = 8, MULTIPROCESSORS = 16, MAJOR = 75, MINOR = 76, SHARED_OPT_IN = 97 };
    switch (attribute) {
        case SHARED: return *value = PLAIN_SHARED, SUCCESS;
        case MULTIPROCESSORS: return *value = card.multiprocessors, SUCCESS;
        case MAJOR: return *value = card.architecture / 10, SUCCESS;
        case MINOR: return *value = card.architecture % 10, SUCCESS;
        case SHARED_OPT_IN: return *value = card.most_shared(), SUCCESS;
        default: return INVALID_VALUE;
    }
}

Status cuDevicePrimaryCtxSetFlags_v2(int device, unsigned) {
    ON_DEVICE;
    return SUCCESS;
}
Status cuDevicePrimaryCtxRetain(Card** context, int device) {
    ON_DEVICE;
    return card.holders++, *context = &card, SUCCESS;
}
Status cuCtxSetCurrent(Card* context) { return current = context, SUCCESS; }

Status cuDevicePrimaryCtxRelease_v2(int device) {
    ON_DEVICE;
    if (--card.holders == 0) card.fault = SUCCESS;
    if (getenv("PARONYM_STANDIN_TALLY"))
        fprintf(stderr, "stand-in: %ld cells, %ld launches, %ld bytes to host\n",
                card.calls["cells"], card.calls["cuLaunchKernel"], card.calls["bytes to host"]);
    return SUCCESS;
}

Status cuCtxSynchronize() {
    TIDYING;
    for (Stream& stream : card.streams) card.drain(stream);
    return card.fault;
}

Status cuModuleLoadData(void** handle, const char* image) {
    while (current && current->is_stalled) usleep(1000);
    IN_CONTEXT;
    string source = image;
    if (size_t at = source.find(card.mutate_from); at != string::npos)
        source.replace(at, card.mutate_from.size(), card.mutate_to);
    return (*handle = module::load(source, card.architecture)) ? SUCCESS : INVALID_IMAGE;
}

Status cuModuleUnload(void*) {
    TIDYING;
    return SUCCESS;
}

Status cuModuleGetFunction(Function** function, void* handle, const char* name) {
    IN_CONTEXT;
    auto entry = (const Entry*)dlsym(handle, (string("entry_") + name).c_str());
    if (!entry) return NOT_FOUND;
    card.calls[name]++;
    return *function = &card.functions.try_emplace(entry, Function{entry}).first->second, SUCCESS;
}

Status cuFuncGetAttribute(int* value, int attribute, Function* function) {
    IN_CONTEXT;
    enum { MOST_THREADS = 0, STATIC_SHARED = 1 };
    if (attribute != MOST_THREADS && attribute != STATIC_SHARED) return INVALID_VALUE;
    return *value = attribute == MOST_THREADS ? function->entry->most_threads : 0, SUCCESS;
}

Status cuFuncSetAttribute(Function* function, int attribute, int value) {
    IN_CONTEXT;
    enum { MOST_DYNAMIC_SHARED = 8 };
    if (attribute != MOST_DYNAMIC_SHARED || value > card.most_shared()) return INVALID_VALUE;
    return function->most_shared = value, SUCCESS;
}

Status cuMemGetInfo_v2(size_t* free, size_t* total) {
    IN_CONTEXT;
    return *free = card.memory - card.used, *total = card.memory, SUCCESS;
}

Status cuMemAlloc_v2(Address* address, size_t bytes) {
    IN_CONTEXT;
    if (bytes == 0) return INVALID_VALUE;
    if (bytes > card.memory - card.used) return OUT_OF_MEMORY;
    return card.used += bytes, *address = card.buffers.emplace_back(bytes).start, SUCCESS;
}

Status cuMemFree_v2(Address address) {
    TIDYING;
    return release(card.buffers, address, card.used);
}
Status cuStreamCreate(Stream** stream, unsigned) {
    IN_CONTEXT;
    return *stream = &card.streams.emplace_back(), SUCCESS;
}

Status cuStreamSynchronize(Stream* stream) {
    TIDYING;
    return card.drain(*stream) ? card.fault : card.fault = card.count(__func__);
}

Status cuStreamDestroy_v2(Stream* stream) {
    TIDYING;
    card.drain(*stream);
    return card.streams.remove_if([&](Stream& known) { return &known == stream; }), SUCCESS;
}

Status cuMemsetD8Async(Address to, unsigned char value, size_t bytes, Stream* stream) {
    IN_CONTEXT;
    if (!holds(card.buffers, to, bytes)) return INVALID_VALUE;
    return enqueue(stream, [=] { return memset(to, value, bytes), SUCCESS; });
}

Status cuMemcpyHtoDAsync_v2(Address to, const void* from, size_t bytes, Stream* stream) {
    IN_CONTEXT;
    if (!holds(card.buffers, to, bytes)) return INVALID_VALUE;
    return enqueue(stream, [=] { return memcpy(to, from, bytes), SUCCESS; });
}

Status cuMemcpyDtoHAsync_v2(void* to, Address from, size_t bytes, Stream* stream) {
    IN_CONTEXT;
    if (!holds(card.buffers, from, bytes)) return INVALID_VALUE;
    card.calls["bytes to host"] += bytes;
    return enqueue(stream, [=] { return memcpy(to, from, bytes), SUCCESS; });
}

Status cuLaunchKernel(Function* function, unsigned gx, unsigned gy, unsigned gz, unsigned bx,
                      unsigned by, unsigned bz, unsigned shared, Stream* stream, char** parameters,
                      void** extra) {
    IN_CONTEXT;
    const Entry* entry = function->entry;
    size_t threads = size_t(bx) * by * bz;
    bool grid_fits = gx && gy && gz && gx <= 0x7fffffff && gy <= 65535 && gz <= 65535;
    bool block_fits = threads && threads <= size_t(std::min(entry->most_threads, 1024)) && bz <= 64;
    if (!grid_fits || !block_fits || shared > unsigned(function->most_shared) || extra)
        return INVALID_VALUE;
    std::vector<std::vector<char>> copies;
    for (int at = 0; at < entry->count; at++)
        copies.emplace_back(parameters[at], parameters[at] + entry->sizes[at]);
    return enqueue(stream, [=, &card]() mutable {
        if (Status injected = card.count("kernel")) return injected;
        std::vector<void*> arguments;
        for (auto& copy : copies) arguments.push_back(copy.data());
        grid::Outcome outcome =
            grid::run(entry, arguments.data(), {gx, gy, gz}, {bx, by, bz}, shared);
        card.calls["cells"] += std::exchange(grid::now.cells, 0);
        bool intact =
            std::all_of(card.buffers.begin(), card.buffers.end(), std::mem_fn(&Guarded::is_intact));
        return outcome == grid::DEADLOCK ? LAUNCH_TIMEOUT
               : outcome || !intact      ? ILLEGAL_ADDRESS
                                         : SUCCESS;
    });
}
}
