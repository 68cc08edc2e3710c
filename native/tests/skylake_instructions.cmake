# QEMU cannot run AVX-512, so this holds the object code for Skylake and Cascade Lake to an
# assembler that knows only their instructions.
cmake_minimum_required(VERSION 3.18)
set(skylake generic64+sse4.2+pclmul+bmi+bmi2+avx2+avx512f+avx512cd+avx512bw+avx512dq+avx512vl)

function(assembles_for_skylake name result)
  set(object ${OBJECTS})
  list(FILTER object INCLUDE REGEX "/${name}\\.c\\.o$")
  execute_process(COMMAND objdump -d --no-show-raw-insn --no-addresses ${object} OUTPUT_VARIABLE listing)
  # Every extension since Skylake has names that start with one of these letters.
  string(REGEX MATCHALL "\n\t[vkg][^\n#<]+" instructions "${listing}")
  if(NOT instructions MATCHES "zmm31")
    message(FATAL_ERROR "objdump shows no ring in ${name}")
  endif()
  list(JOIN instructions "" text)
  file(WRITE ${name}.s "${text}\n")
  execute_process(COMMAND as -march=${skylake} -o ${name}.o ${name}.s ERROR_VARIABLE errors)
  set(${result} "${errors}" PARENT_SCOPE)
endfunction()

assembles_for_skylake(ring_avx512f errors)
if(errors)
  message(FATAL_ERROR "Skylake lacks instructions of chorba_ring_avx512f:\n${errors}")
endif()
assembles_for_skylake(ring_avx512 errors)
if(NOT errors MATCHES "vpclmul" OR NOT errors MATCHES "vpermb")
  message(FATAL_ERROR "the assembler let Ice Lake's instructions through:\n${errors}")
endif()
