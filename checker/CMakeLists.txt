# Nothing here may link to `machines`: the checker's independence rests on it.
semrun_library(checker ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(semrun_checker PUBLIC semrun_semantics PRIVATE simdjson::simdjson)

if(semrun_commands)
    add_executable(semcheck semcheck/main.cpp)
    target_link_libraries(semcheck PRIVATE semrun_checker semrun_command)
endif()
