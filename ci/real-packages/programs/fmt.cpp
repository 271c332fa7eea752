// cmfind package fmt
#include <fmt/core.h>

int main() {
    return fmt::format("{}", 42) != "42";
}
