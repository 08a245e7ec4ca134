# Writes the manual page from the program's own help and list of models, so that they cannot differ:
# cmake -DPROGRAM=build/bin/loadcast -DVERSION=1.1.0 -DOUTPUT=loadcast.1 -P cmake/manual_page.cmake
#
# It relies on the layout that examples/cli/help.hpp and examples/cli/models.cpp give their texts.

# Stores what the program prints for the given arguments in the variable `result`.
function(output_of result)
  execute_process(COMMAND ${PROGRAM} ${ARGN} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
  set(${result} "${output}" PARENT_SCOPE)
endfunction()

# Drops empty lines from the variable named by `text`, and escapes the characters that roff would typeset differently.
function(finish_roff text)
  string(REGEX REPLACE " *\n+" "\n" roff "${${text}}")
  string(REPLACE "-" "\\-" roff "${roff}")
  string(REPLACE "'" "\\(aq" roff "${roff}")
  string(STRIP "${roff}" roff)
  set(${text} "${roff}" PARENT_SCOPE)
endfunction()

# Turns the help in the variable named by `text` into roff. An option starts in column 3 and its description in column
# 31, on the next line if there is no room. An example is a comment line followed by a command line.
function(help_as_roff text)
  string(REPEAT " " 30 indent)
  string(REPEAT "[^\n]" 27 name)
  string(REGEX REPLACE "\n  # ([^\n]*)\n  ([^\n]*)" "\n.PP\n\\1:\n.IP\n.EX\n\\2\n.EE" roff "${${text}}")
  string(REGEX REPLACE "\n  (-[^ \n]+ [^ \n]+)\n${indent}" "\n.TP\n.B \\1\n" roff "${roff}")
  string(REPLACE "\n${indent}" " " roff "${roff}")
  string(REGEX REPLACE "\n  (${name}) " "\n.TP\n.B \\1\n" roff "${roff}")
  string(REGEX REPLACE "\n\n[A-Z][a-z ]+:\n" "\n" roff "${roff}")
  string(REGEX REPLACE "\nUsage: ([^\n]*)" "\n.PP\n.B \\1" roff "${roff}")
  finish_roff(roff)
  set(${text} "${roff}" PARENT_SCOPE)
endfunction()

output_of(overview --help)
string(REGEX MATCH "\nCommands:(\n  [^\n]+)+" overview "${overview}")
string(REGEX MATCHALL "\n  [a-z]+" commands "${overview}")
foreach(command IN LISTS commands)
  string(STRIP ${command} command)
  output_of(help ${command} --help)
  # The commands that read a file share these options, which the page gives once.
  if(help MATCHES "\nOptions for reading files:((\n  [^\n]+)+)")
    set(READING "${CMAKE_MATCH_1}")
    string(REPLACE "${CMAKE_MATCH_0}" "" help "${help}")
  endif()
  help_as_roff(help)
  string(APPEND COMMANDS ".SS ${command}\n${help}\n")
endforeach()
string(STRIP "${COMMANDS}" COMMANDS)
help_as_roff(READING)

# The list of models has headings that end in a colon, an indented line for each model, and a closing paragraph.
output_of(MODELS models)
string(REGEX REPLACE "\n([A-Z][^\n]*):\n" "\n.SS \\1\n" MODELS "\n${MODELS}")
string(REGEX REPLACE "\n  ([^ ]+) +" "\n.TP\n.B \\1\n" MODELS "${MODELS}")
string(REGEX REPLACE "\n\n([A-Z])" "\n.PP\n\\1" MODELS "${MODELS}")
finish_roff(MODELS)

configure_file(${CMAKE_CURRENT_LIST_DIR}/loadcast.1.in ${OUTPUT} @ONLY)
