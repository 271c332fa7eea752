// cmfind package yaml-cpp
#include <yaml-cpp/yaml.h>

int main() {
    return YAML::Load("[1, 2]").size() != 2;
}
