title: GNUInstallDirs keeps state outside the system's prefixes
rules: [modules.install-directories]
matrix: {PREFIX: [/, /usr, /opt/zed, /opt/homebrew/zed, /zed]}
cache: {CMAKE_SYSTEM_NAME: Linux, CMAKE_INSTALL_PREFIX: $PREFIX, CMAKE_INSTALL_INCLUDEDIR: headers}
steps:
  - code: |
      include(GNUInstallDirs)
      foreach(kind BINDIR LIBDIR INCLUDEDIR SYSCONFDIR RUNSTATEDIR MANDIR)
        set(${kind} "${CMAKE_INSTALL_${kind}} ${CMAKE_INSTALL_FULL_${kind}}")
      endforeach()
    observe: [BINDIR, LIBDIR, INCLUDEDIR, SYSCONFDIR, RUNSTATEDIR, MANDIR]
