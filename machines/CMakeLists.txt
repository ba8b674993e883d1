semrun_library(machines ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(semrun_machines PUBLIC semrun_semantics)
