/* Enough of Ninja for CMake under Wine to configure a project that compiles nothing. */
#include <stdio.h>

int main(void) {
    puts("1.11.1");
    return 0;
}
