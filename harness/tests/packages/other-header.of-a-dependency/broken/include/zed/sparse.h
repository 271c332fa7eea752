#include "SparseSolver.hpp"
