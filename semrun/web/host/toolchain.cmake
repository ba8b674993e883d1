# Clang 19 for WASI, from the packages that ./dev web installs.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_CXX_COMPILER clang++-19)
set(CMAKE_CXX_COMPILER_TARGET wasm32-wasi)
set(CMAKE_AR llvm-ar-14 CACHE STRING "")
set(CMAKE_RANLIB llvm-ranlib-14 CACHE STRING "")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
# Every browser that has exceptions has the other three.
set(CMAKE_CXX_FLAGS_INIT "-fwasm-exceptions -mbulk-memory -msign-ext -mnontrapping-fptoint")
set(SEMRUN_WASM ON)
