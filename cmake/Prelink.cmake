# A script for `cmake -P`. It turns the static library INPUT, as rustc makes it, into OUTPUT, which
# exports only the functions of HEADER.
#
# rustc adds its runtime, which clashes with that of any other Rust library, and its own sqrt, cbrt
# and fmod, which would replace the host's. So all is linked into one object, whose other symbols
# are then made local. TRIPLE is the Rust target; COMPILER, LINKER, OBJCOPY and AR are the tools.

cmake_minimum_required(VERSION 3.21...4.0)

file(READ "${HEADER}" declarations)
string(REGEX REPLACE "//[^\n]*" "" declarations "${declarations}")
string(REGEX MATCHALL "delhier_[a-z0-9_]+\\(" functions "${declarations}")
list(TRANSFORM functions REPLACE "\\(" "")
if(TRIPLE MATCHES "apple|^i.86-.*windows")
  list(TRANSFORM functions PREPEND _)
endif()
list(JOIN functions "\n" lines)
list(TRANSFORM functions PREPEND "-u;" OUTPUT_VARIABLE roots)

set(folder "${OUTPUT}.parts")
file(REMOVE_RECURSE "${folder}" "${OUTPUT}")
file(WRITE "${folder}/exports.txt" "${lines}\n")

# Once a step has failed, `failure` says why, and the rest are skipped.
set(failure "")
macro(step)
  if(NOT failure)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY "${folder}"
      RESULT_VARIABLE status ERROR_VARIABLE complaint)
    if(status)
      set(failure "${ARGV0}: ${status}\n${complaint}")
    endif()
  endif()
endmacro()

if(TRIPLE MATCHES "msvc")
  # Its tools cannot make a symbol local.
  file(COPY_FILE "${INPUT}" "${OUTPUT}")
elseif(TRIPLE MATCHES "emscripten|windows")
  # Their linkers cannot prelink it. But its arithmetic can go, since the C compiler has its own.
  file(COPY_FILE "${INPUT}" "${OUTPUT}")
  step("${AR}" t "${OUTPUT}" OUTPUT_VARIABLE members)
  string(REGEX MATCHALL "[^\r\n]+" members "${members}")
  set(unneeded ${members})
  list(FILTER unneeded INCLUDE REGEX "^(compiler_builtins|[0-9a-f]+)-|\\.dwo$")
  step("${AR}" d "${OUTPUT}" ${unneeded})
  # Link-time optimisation leaves one object, so no other needs its part of the runtime.
  list(REMOVE_ITEM members ${unneeded} "")
  list(FILTER members INCLUDE REGEX "\\.rcgu\\.o$")
  list(LENGTH members count)
  if(TRIPLE MATCHES "windows" AND count EQUAL 1)
    step("${OBJCOPY}" --wildcard --localize-symbol=rust_* --localize-symbol=_[RZ]*
      --remove-section=.llvmbc --remove-section=.llvmcmd "${OUTPUT}")
  endif()
elseif(TRIPLE MATCHES "apple")
  string(REGEX REPLACE "-.*" "" processor "${TRIPLE}")
  string(REPLACE aarch64 arm64 processor "${processor}")
  step("${COMPILER}" -arch ${processor} -r -nostdlib ${roots} -Wl,-exported_symbols_list,exports.txt
    "${INPUT}" -o delhier.o)
  step("${AR}" rcs "${OUTPUT}" delhier.o)
else()
  step("${LINKER}" -r --gc-sections ${roots} "${INPUT}" -o delhier.o)
  # The final link would drop a group that another Rust library has too, local symbols and all.
  # And GNU ar does not index an object that holds bitcode newer than its LLVM plugin.
  step("${OBJCOPY}" --keep-global-symbols=exports.txt --remove-section=.group
    --remove-section=.llvmbc --remove-section=.llvmcmd delhier.o)
  step("${AR}" rcs "${OUTPUT}" delhier.o)
endif()

if(failure)
  message(WARNING "${OUTPUT} will also export Rust's runtime, since it could not be prelinked.\n"
    "${failure}")
  file(COPY_FILE "${INPUT}" "${OUTPUT}")
endif()
file(REMOVE_RECURSE "${folder}")
