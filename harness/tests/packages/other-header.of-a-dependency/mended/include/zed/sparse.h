#ifdef ZED_WITH_SPARSE
#include "SparseSolver.hpp"
#endif
