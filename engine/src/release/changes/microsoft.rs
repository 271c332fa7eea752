//! Microsoft's compiler, and those that imitate it.

table! {
    changes {
        /// `MSVC_TOOLSET_VERSION` is set
        TOOLSET_VERSION: (3, 12), "compilers/msvc-as-stated";
        /// MSVC's toolset 142 is known
        TOOLSET_142: (3, 14), "compilers/msvc-as-stated";
        /// MSVC for ARM64 gets the flags for exceptions and run-time checks
        FULL_ARM64_FLAGS: (3, 17), "compilers/msvc-as-stated";
        /// MSVC's toolset 143 is known
        TOOLSET_143: (3, 21, 3), "compilers/msvc-as-stated";
        /// Clang for Windows names its debug format after the optimisation level
        DEBUG_FLAGS_COME_LATER: (3, 25), "compilers/msvc-as-stated";
        /// MSVC's toolset 145 is known
        TOOLSET_145: (4, 2), "compilers/msvc-as-stated";
        /// MinGW's resource compiler is looked for with the compiler's prefix
        PREFIXED_RESOURCE_COMPILER: (3, 18), "compilers/mingw-conventions";
        /// `CMAKE_COMPILER_IS_MINGW` is no longer set
        NO_MINGW_COMPILER_FLAG: (3, 22), "compilers/mingw-conventions";
    }
    policies {
        /// MSVC's default flags do not choose a run-time library
        RUNTIME_IS_A_PROPERTY: 91, "compilers/msvc-conventions";
        /// MSVC's default flags have no `/W3`
        NO_WARNING_LEVEL: 92, "compilers/msvc-conventions";
        /// MSVC's default flags have no `/GR`
        NO_TYPE_INFORMATION_FLAG: 117, "compilers/msvc-conventions";
        /// MSVC's default flags do not choose a debug format
        DEBUG_FORMAT_IS_A_PROPERTY: 141, "compilers/msvc-conventions";
        /// MSVC's default flags have no `/RTC1`
        RUNTIME_CHECKS_ARE_A_PROPERTY: 184, "compilers/msvc-conventions";
        /// The default flags of MSVC's linker have no `/machine`
        MACHINE_IS_NO_FLAG: 197, "compilers/msvc-conventions";
    }
}
