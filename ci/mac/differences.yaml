# Where the engine follows CMake as it is built for a Mac, which the rehearsal's Linux build cannot show.
- case: language/host-variables
  releases: ">=3.25"
  reason: A Linux build sets CMAKE_HOST_LINUX whatever uname says.
- case: toolchain/host-information
  releases: ">=3.10"
  reason: Only a Mac's build takes OS_NAME from sw_vers.
- case: cps/components/appendix-with-a-colon
  reason: Only a Mac's build and Windows's match file patterns in any letter case.
- case: cps/components/appendix-in-another-case
  reason: Only a Mac's build and Windows's match file patterns in any letter case.
