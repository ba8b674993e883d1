# Nothing here may link to `machines`: the checker's independence rests on it.
folder_library(checker)
target_link_libraries(checker PUBLIC semantics PRIVATE simdjson::simdjson)

add_executable(semcheck semcheck/main.cpp)
target_link_libraries(semcheck PRIVATE checker CLI11::CLI11)
target_compile_definitions(semcheck PRIVATE SEMRUN_VERSION="${PROJECT_VERSION}")
