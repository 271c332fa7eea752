// cmfind package GTest CONFIG --target=GTest::gtest
#include <gtest/gtest.h>

int main() {
    return testing::UnitTest::GetInstance()->total_test_count();
}
