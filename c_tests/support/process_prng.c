/* Rust's standard library imports this from bcryptprimitives.dll, which Windows has and
   Wine 8.0 lacks. scripts/test-platforms builds it into its own Wine folder. */
#include <windows.h>

/* Also known as RtlGenRandom. */
BOOLEAN WINAPI SystemFunction036(PVOID buffer, ULONG length);

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE buffer, SIZE_T length) {
  return SystemFunction036(buffer, (ULONG)length);
}
