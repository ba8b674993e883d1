# What the WebAssembly build has in place of the native libraries.

# These sources need a disk, a process, simdjson, Graphviz or RapidCheck, or serve only those that do.
# This folder stands in for what the module uses of them.
string(JOIN "|" semrun_native_only
    "/semantics/loading/(source_file|confinement)\\.cpp$"
    "/checker/(certificate/[a-z_]+|semcheck/semcheck)\\.cpp$"
    "/views/formats/graphviz/graph\\.cpp$"
    "/semrun/testing/(engines|properties)/"
    "/semrun/testing/(systems/(problems|trials)|comparison/agreement|cases/(facts|generator|library_call.*|stratified))\\.cpp$")

# Three libraries are headers. They are linked to one by one, since the native C library lies beside them.
set(headers ${PROJECT_BINARY_DIR}/headers)
file(MAKE_DIRECTORY ${headers})
foreach(library boost fmt nlohmann)
    file(CREATE_LINK /usr/include/${library} ${headers}/${library} SYMBOLIC)
endforeach()
include_directories(SYSTEM ${CMAKE_CURRENT_LIST_DIR}/include ${headers})
add_compile_definitions(BOOST_DISABLE_THREADS BOOST_NO_CXX98_FUNCTION_BASE _WASI_EMULATED_PROCESS_CLOCKS)
# Here std::size_t has 32 bits, and a user's number must not be cut down to fit it.
add_compile_options(-Wshorten-64-to-32)
foreach(name Boost::headers fmt::fmt nlohmann_json::nlohmann_json
        PkgConfig::SEMRUN_GMP simdjson::simdjson rapidcheck semrun_command)
    add_library(${name} INTERFACE IMPORTED)
endforeach()

# Debian's libc++ for WASI cannot throw. Emscripten's two archives for that can, and come before it.
set(emscripten /usr/share/emscripten/cache/sysroot/lib/wasm32-emscripten)
set(semrun_runtime
    ${emscripten}/libc++abi-except.a ${emscripten}/libunwind-except.a c++ wasi-emulated-process-clocks)
