// cmfind package Python3 COMPONENTS Development --target=Python3::Python
#include <Python.h>

int main() {
    return Py_GetVersion()[0] != '3';
}
