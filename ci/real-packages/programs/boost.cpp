// cmfind package Boost CONFIG COMPONENTS filesystem thread
#include <boost/filesystem/operations.hpp>

int main() {
    return !boost::filesystem::exists("/");
}
