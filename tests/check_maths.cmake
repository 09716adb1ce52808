# Fails if a library calls a function of the C library whose last bits differ between systems.
# Usage: cmake -DNM=PROGRAM -DLIBRARIES=LIST -P check_maths.cmake
cmake_minimum_required(VERSION 3.25)

set(inexact "a?(sin|cos|tan)h?|sincos|atan2|exp(2|10|m1)?|log(2|10|1p)?|pow|hypot|cbrt|[lt]gamma|erfc?")
foreach(library IN LISTS LIBRARIES)
  execute_process(COMMAND ${NM} --undefined-only ${library} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "U (${inexact})[fl]?\n" calls "${symbols}")
  if(calls)
    string(REGEX REPLACE "U |\n" "" calls "${calls}")
    message(SEND_ERROR "Use core/base/portable_math.h, and not ${calls}, in ${library}")
  endif()
endforeach()
