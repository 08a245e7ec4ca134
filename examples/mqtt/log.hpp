#pragma once

/// @file
/// The log, which goes to standard error.

#include <cstddef>
#include <iostream>
#include <string>

namespace service {

/// Makes a text that may quote a message fit for one line: it is cut short, and loses its control characters.
inline std::string printable(std::string text) {
    constexpr std::size_t max_length = 600;
    if (text.size() > max_length) text = text.substr(0, max_length - 3) + "...";
    for (char& letter : text) {
        if (static_cast<unsigned char>(letter) < ' ') letter = '?';
    }
    return text;
}

/// Writes one line.
inline void log(const std::string& text) {
    std::cerr << "loadcast-mqtt: " + printable(text) + '\n';
}

}  // namespace service
