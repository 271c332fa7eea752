// cmfind package spdlog
#include <spdlog/spdlog.h>

int main() {
    spdlog::set_level(spdlog::level::err);
    return spdlog::get_level() != spdlog::level::err;
}
