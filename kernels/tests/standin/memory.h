// Memory that notices a stray access.
#pragma once
#include <algorithm>
#include <cstring>
#include <sys/mman.h>

// A block that ends where protected pages begin. Before it lie a checked margin and more protected
// pages.
class Guarded {
    static constexpr size_t GUARD = 1 << 20, PAGE = 1 << 16, MARGIN = 256;
    static constexpr char RUBBISH = 0x5b;
    char* mapping;
    size_t open, margin;

public:
    char* start;
    size_t size;

    explicit Guarded(size_t size) : open((size + PAGE - 1) / PAGE * PAGE), size(size) {
        mapping =
            (char*)mmap(nullptr, open + 2 * GUARD, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        mprotect(mapping + GUARD, open, PROT_READ | PROT_WRITE);
        start = mapping + GUARD + open - size;
        margin = std::min(MARGIN, open - size);
        spoil();
    }
    Guarded(const Guarded&) = delete;
    ~Guarded() { munmap(mapping, open + 2 * GUARD); }

    void spoil() { memset(start - margin, RUBBISH, margin + size); }
    bool is_intact() const { return size_t(std::count(start - margin, start, RUBBISH)) == margin; }
    bool holds(const char* at, size_t bytes) const {
        return at >= start && at + bytes <= start + size;
    }
};
