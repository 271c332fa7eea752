template <auto value> struct constant {};
