# The WebAssembly module. A native build only lists its sources, for clang-tidy.

semrun_library(module module)
target_link_libraries(semrun_module PUBLIC semrun_why semrun_testing PRIVATE nlohmann_json::nlohmann_json)
target_compile_definitions(semrun_module PRIVATE SEMRUN_VERSION="${PROJECT_VERSION}")

file(GLOB host_sources CONFIGURE_DEPENDS host/*.cpp)
add_library(semrun_host OBJECT ${host_sources})
target_link_libraries(semrun_host PRIVATE semrun_module)

if(NOT SEMRUN_WASM)
    set_target_properties(semrun_module semrun_host PROPERTIES EXCLUDE_FROM_ALL ON)
    return()
endif()

add_executable(semrun_wasm)
target_link_libraries(semrun_wasm PRIVATE semrun_host semrun_module ${semrun_runtime})
target_link_options(semrun_wasm PRIVATE -mexec-model=reactor -nostdlib++
    LINKER:--export=semrun_reserve,--export=semrun_ask,--strip-all
    # With the stack lowest, to overflow it is a trap, and spoils no data.
    LINKER:--stack-first,-z,stack-size=8388608,--max-memory=2147483648)
set_target_properties(semrun_wasm PROPERTIES
    OUTPUT_NAME semrun SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# No run spends its time in these, and a page has to download them.
foreach(part views analysis why testing module host)
    target_compile_options(semrun_${part} PRIVATE -Oz)
endforeach()

# Boost asks for no notice with object code, and the two archives from Emscripten are part of LLVM.
foreach(package libfmt-dev nlohmann-json3-dev libc++-19-dev-wasm32 wasi-libc)
    configure_file(/usr/share/doc/${package}/copyright ${PROJECT_BINARY_DIR}/licences/${package}.txt COPYONLY)
endforeach()
