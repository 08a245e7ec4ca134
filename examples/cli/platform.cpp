#include "platform.hpp"

#ifdef _WIN32

#include <cstdio>
#include <cstdlib>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace cli {

std::vector<std::string> start_console(int /*argc*/, char** /*argv*/) {
    // In text mode, the byte 0x1A would end the input, and UTF-16 would be changed.
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    static const UINT earlier_code_page = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8) != 0) std::atexit([] { SetConsoleOutputCP(earlier_code_page); });

    // argv is in the system's code page, and has lost every letter that the code page lacks.
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) arguments.push_back(name_of(wide[i]));
    LocalFree(wide);
    return arguments;
}

bool errors_go_to_a_terminal() {
    const HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) != 0 &&
           SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

}  // namespace cli

#else

#include <unistd.h>

namespace cli {

std::vector<std::string> start_console(int argc, char** argv) {
    return {argc > 0 ? argv + 1 : argv, argv + argc};
}

bool errors_go_to_a_terminal() {
    return isatty(STDERR_FILENO) != 0;
}

}  // namespace cli

#endif
