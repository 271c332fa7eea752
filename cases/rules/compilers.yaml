compilers.apple-clang: {says: "Clang for a Mac works inside the SDK, for the chosen architecture and oldest system.", platforms: [linux]}
compilers.clang-for-windows: {says: "Clang with GNU options may imitate MSVC, and still prefers MinGW's library names.", platforms: [linux]}
compilers.mingw: {says: "MinGW looks for import libraries before static ones, and links a DLL through its import library.", platforms: [linux]}
compilers.msvc: {says: "MSVC and clang-cl set the MSVC variables, Microsoft's flags and Microsoft's library names.", platforms: [linux]}
compilers.windows-host: {says: "On Windows the compiler's family and pointer size steer the searches.", platforms: [windows]}
