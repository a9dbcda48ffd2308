// Turns the text of a .cu file into a library, which is kept beside the stand-in for next time.
#pragma once
#include <cstdio>
#include <dlfcn.h>
#include <string>
#include <unistd.h>

namespace module {
using std::string;

inline string folder() {
    Dl_info info;
    dladdr((void*)folder, &info);
    string path = info.dli_fname;
    return path.substr(0, path.rfind('/'));
}

inline bool write(const string& path, const string& text) {
    FILE* file = fopen(path.c_str(), "w");
    return file && (fputs(text.c_str(), file) >= 0) & (fclose(file) == 0);
}

inline bool run(const string& command, string& output) {
    // It may outlive a program that exits early, and must not keep that one's standard error open.
    FILE* pipe = popen(("exec 2>&1; " + command).c_str(), "r");
    for (int letter; pipe && (letter = fgetc(pipe)) != EOF;) output += char(letter);
    return pipe && pclose(pipe) == 0;
}

// The place of the last word before `end`.
inline std::pair<size_t, size_t> last_word(const string& text, size_t end) {
    end = text.find_last_not_of(" \n", end - 1) + 1;
    size_t start = text.find_last_of(" \n)", end - 1) + 1;
    return {start, end - start};
}

// `extern __shared__ T name[];` becomes a pointer to the launch's shared memory.
inline void point_at_shared(string& text) {
    const string declaration = "extern __shared__";
    for (size_t at; (at = text.find(declaration)) != string::npos;) {
        size_t end = text.find(';', at);
        auto [start, length] = last_word(text, text.rfind('[', end));
        string name = text.substr(start, length);
        string type = text.substr(at + declaration.size(), start - at - declaration.size());
        text.replace(at, end - at,
                     type + "* const " + name + " = (decltype(" + name + "))standin::now->shared");
    }
}

// An `Entry` called entry_NAME for each kernel.
inline string entries(const string& text) {
    const string bounds = "__launch_bounds__";
    string all;
    for (size_t at = 0; (at = text.find("__global__", at)) != string::npos; at++) {
        size_t open = text.find('(', at);
        string most_threads = "1024";
        if (auto [start, length] = last_word(text, open); text.substr(start, length) == bounds) {
            size_t end = open + 1;
            for (int depth = 1; depth > 0; end++) depth += (text[end] == '(') - (text[end] == ')');
            most_threads = text.substr(open, end - open).substr(1, end - open - 2);
            open = text.find('(', end);
        }
        auto [start, length] = last_word(text, open);
        string name = text.substr(start, length);
        all += "extern \"C\" const standin::Entry entry_" + name + " = standin::entry<" + name +
               ">(" + name + ", " + most_threads + ");\n";
    }
    return all;
}

inline void* load(const string& source, int architecture) {
    // Only a file that asks for the architecture is compiled once for each.
    bool asks = source.find("__CUDA_ARCH__") != string::npos;
    string define = asks ? " -D__CUDA_ARCH__=" + std::to_string(10 * architecture) : "";
    string stem = folder() + "/module-" + std::to_string(std::hash<string>()(source + define));
    string library = stem + ".so", draft = stem + "-" + std::to_string(getpid()), text, log;
    if (access(library.c_str(), R_OK) != 0) {
        string file = draft + ".cpp";
        string expand = "g++ -std=c++17 -E -P -DTALLY=standin_tally" + define + " '" + file + "'";
        bool built = write(file, source) && run(expand, text);
        point_at_shared(text);
        built =
            built && write(file, "#include \"device.h\"\n" + text + entries(text)) &&
            run("g++ -std=c++17 -O2 -fno-strict-aliasing -fno-gnu-unique -ffp-contract=off "
                "-shared -fPIC -Wl,-Bsymbolic '" +
                    file + "' -o '" + draft + "'",
                log);
        if (!built) fputs(log.c_str(), stderr);
        if (!built || rename(draft.c_str(), library.c_str()) != 0) return nullptr;
        remove(file.c_str());
    }
    return dlopen(library.c_str(), RTLD_NOW);
}
}
