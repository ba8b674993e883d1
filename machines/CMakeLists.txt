folder_library(machines)
target_link_libraries(machines PUBLIC semantics)
