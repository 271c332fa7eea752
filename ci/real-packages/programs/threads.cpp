// cmfind package Threads
#include <thread>

int main() {
    int status = 1;
    std::thread([&] { status = 0; }).join();
    return status;
}
