title: GNUInstallDirs on the BSDs, below odd prefixes, and for a directory of the project's own
rules: [modules.install-directories]
platforms: [linux]
matrix:
  - {SYSTEM: FreeBSD, PREFIX: /usr/local/}
  - {SYSTEM: NetBSD, PREFIX: /opt/zed}
  - {SYSTEM: OpenBSD, PREFIX: /}
steps:
  - code: |
      set(CMAKE_SIZEOF_VOID_P 8)
      set(CMAKE_SYSTEM_NAME $SYSTEM)
      set(CMAKE_INSTALL_PREFIX $PREFIX)
      include(GNUInstallDirs)
      foreach(kind IN ITEMS INFODIR MANDIR OLDINCLUDEDIR SYSCONFDIR RUNSTATEDIR)
        set(${kind} "${CMAKE_INSTALL_${kind}} ${CMAKE_INSTALL_FULL_${kind}}")
      endforeach()
    observe: [INFODIR, MANDIR, OLDINCLUDEDIR, SYSCONFDIR, RUNSTATEDIR]
  - code: |
      set(dir SYSCONFDIR)
      set(OWN zed)
      GNUInstallDirs_get_absolute_install_dir(AS_SETTINGS OWN ${dir})
      set(dir BINDIR)
      GNUInstallDirs_get_absolute_install_dir(AS_PROGRAMS OWN ${dir})
    releases: ">=3.7"
    observe: [OWN, AS_SETTINGS, AS_PROGRAMS]
