# Writes the manual page from the program's own help, so that the two cannot differ:
# cmake -DPROGRAM=build/bin/loadcast -DVERSION=1.1.0 -DOUTPUT=loadcast.1 -P cmake/manual_page.cmake

function(help_of result)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
  set(${result} "${help}" PARENT_SCOPE)
endfunction()

# CLI11 starts an entry in column 3 and its description in column 31, on the next line if there is no room.
function(as_roff text)
  string(REPEAT " " 30 indent)
  string(REPEAT "[^\n]" 27 name)
  string(REGEX REPLACE "\n  ([^ ][^\n]*)\n${indent}" "\n.TP\n.B \\1\n" roff "${${text}}")
  string(REGEX REPLACE "\n  (${name}) " "\n.TP\n.B \\1\n" roff "${roff}")
  string(REGEX REPLACE "\n+[A-Z][a-z]+:\n" "\n" roff "${roff}")
  string(REGEX REPLACE "\nUsage: ([^\n]*)" "\n.PP\n.B \\1" roff "${roff}")
  string(REGEX REPLACE " *\n+" "\n" roff "${roff}")
  string(REPLACE "-" "\\-" roff "${roff}")
  set(${text} "${roff}" PARENT_SCOPE)
endfunction()

help_of(overview)
string(REGEX REPLACE ".*\nSubcommands:" "" overview "${overview}")
string(REGEX MATCHALL "\n  [a-z]+" commands "${overview}")
foreach(command IN LISTS commands)
  string(STRIP ${command} command)
  help_of(help ${command})
  # Every command ends with the same options for reading files, which the page gives once.
  string(REGEX MATCH "\nReading:.*" READING "${help}")
  string(REPLACE "${READING}" "" help "${help}")
  as_roff(help)
  string(APPEND COMMANDS ".SS ${command}\n${help}")
endforeach()
as_roff(READING)
string(STRIP "${COMMANDS}" COMMANDS)
string(STRIP "${READING}" READING)
configure_file(${CMAKE_CURRENT_LIST_DIR}/loadcast.1.in ${OUTPUT} @ONLY)
