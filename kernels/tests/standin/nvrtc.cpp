// A stand-in NVRTC whose "code" is the source itself, which the stand-in driver compiles.
#include <cstdlib>
#include <cstring>

namespace {
// Those of NVRTC 12.0.
const int ARCHITECTURES[] = {50, 52, 53, 60, 61, 62, 70, 72, 75, 80, 86, 87, 89, 90};
const int INVALID_OPTION = 5;

struct Program {
    char* source;
    bool is_virtual;
};
}

extern "C" {
int nvrtcVersion(int* major, int* minor) { return *major = 12, *minor = 0; }
int nvrtcGetNumSupportedArchs(int* count) { return *count = sizeof ARCHITECTURES / sizeof(int), 0; }
int nvrtcGetSupportedArchs(int* all) { return memcpy(all, ARCHITECTURES, sizeof ARCHITECTURES), 0; }

int nvrtcCreateProgram(Program** program, const char* source, const char*, int, char**, char**) {
    return *program = new Program{strdup(source), false}, 0;
}

int nvrtcCompileProgram(Program* program, int count, const char** options) {
    for (int option = 0; option < count; option++) {
        if (!strstr(options[option], "--gpu-architecture=")) continue;
        program->is_virtual = strstr(options[option], "compute_");
        for (int known : ARCHITECTURES)
            if (known == atoi(strchr(options[option], '_') + 1)) return 0;
    }
    return INVALID_OPTION;
}

int nvrtcGetProgramLogSize(Program*, size_t* size) { return *size = 1, 0; }
int nvrtcGetProgramLog(Program*, char* log) { return *log = 0; }
int nvrtcGetPTXSize(Program* program, size_t* size) {
    return *size = strlen(program->source) + 1, 0;
}
int nvrtcGetPTX(Program* program, char* code) { return strcpy(code, program->source), 0; }
int nvrtcGetCUBIN(Program* program, char* code) { return nvrtcGetPTX(program, code); }

int nvrtcGetCUBINSize(Program* program, size_t* size) {
    return *size = program->is_virtual ? 0 : strlen(program->source) + 1, 0;
}

int nvrtcDestroyProgram(Program** program) {
    free((*program)->source);
    delete *program;
    return 0;
}
}
