semrun_library(machines ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(semrun_machines PUBLIC semrun_semantics)
# To read two words at once, just after they were written one by one, stalls the processor.
target_compile_options(semrun_machines PRIVATE -fno-tree-slp-vectorize)
