// cmfind package nlohmann_json
#include <nlohmann/json.hpp>

int main() {
    return nlohmann::json::array().size();
}
