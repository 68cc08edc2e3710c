cmake_minimum_required(VERSION 3.18)
project(consumer C)
find_package(chorba 0.1 REQUIRED)

add_executable(with_shared main.c)
target_link_libraries(with_shared PRIVATE chorba::chorba)
add_executable(with_static main.c)
target_link_libraries(with_static PRIVATE chorba::chorba_static)
