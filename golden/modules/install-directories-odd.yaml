format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
matrix:
  - row: SYSTEM=FreeBSD, PREFIX=/usr/local/
    case: 0132f4b92fb99f50
    step 1:
      INFODIR:
        3.6 3.14-4.5: share/info /usr/local//share/info
        3.7-3.13: info /usr/local//info
      MANDIR:
        3.6 3.23-4.5: share/man /usr/local//share/man
        3.7-3.22: man /usr/local//man
      OLDINCLUDEDIR: /usr/include /usr/include
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.0: var/run /usr/local//var/run
        4.1-4.5: var/run /usr/local/var/run
      SYSCONFDIR:
        3.6-4.0: etc /usr/local//etc
        4.1-4.5: etc /usr/local/etc
    step 2:
      AS_PROGRAMS:
        3.7-4.5: /usr/local//zed
      AS_SETTINGS:
        3.7-4.0: /usr/local//zed
        4.1-4.5: /usr/local/zed
      OWN:
        3.7-4.5: zed
    run:
      result: success
  - row: SYSTEM=NetBSD, PREFIX=/opt/zed
    recorded:
      linux native: 3.6-4.5 3.19 4.4.0 4.4.2 4.4.3 4.4.4 every-patch
    case: e0513e46cc3a1c2b
    step 1:
      INFODIR:
        3.6: share/info /opt/zed/share/info
        3.7-4.5 4.4.0 4.4.2 4.4.3 4.4.4: info /opt/zed/info
      MANDIR:
        3.6: share/man /opt/zed/share/man
        3.7-4.5 4.4.0 4.4.2 4.4.3 4.4.4: man /opt/zed/man
      OLDINCLUDEDIR: /usr/include /usr/include
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.0: var/run /var/run/opt/zed
        4.1-4.5 4.4.0 4.4.2 4.4.3 4.4.4: /var/run/opt/zed /var/run/opt/zed
      SYSCONFDIR:
        3.6-4.0: etc /etc/opt/zed
        4.1-4.5 4.4.0 4.4.2 4.4.3 4.4.4: /etc/opt/zed /etc/opt/zed
    step 2:
      AS_PROGRAMS:
        3.7-4.5 4.4.0 4.4.2 4.4.3 4.4.4: /opt/zed/zed
      AS_SETTINGS:
        3.7-4.0 4.4-4.5: /zed/opt/zed
        4.1-4.3 4.4.0 4.4.2 4.4.3 4.4.4: /zed//opt/zed
      OWN:
        3.7-4.5 4.4.0 4.4.2 4.4.3 4.4.4: zed
    run:
      result: success
  - row: SYSTEM=OpenBSD, PREFIX=/
    case: 233af7bf779eaa99
    step 1:
      INFODIR:
        3.6-4.0: usr/info /usr/info
        4.1-4.5: info /usr/info
      MANDIR:
        3.6-4.0: usr/man /usr/man
        4.1-4.5: man /usr/man
      OLDINCLUDEDIR:
        3.6-4.0: /usr/include /usr/include
        4.1-4.5: usr/usr/include /usr/usr/include
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.5: var/run /var/run
      SYSCONFDIR: etc /etc
    step 2:
      AS_PROGRAMS:
        3.7-4.5: /usr/zed
      AS_SETTINGS:
        3.7-4.5: /zed
      OWN:
        3.7-4.0: usr/zed
        4.1-4.5: zed
    run:
      result: success
