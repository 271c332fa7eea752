// cmfind package Eigen3
#include <Eigen/Core>

int main() {
    return Eigen::Vector2i(1, 2).sum() != 3;
}
