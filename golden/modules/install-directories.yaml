format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: PREFIX=/
    step 1:
      BINDIR: usr/bin /usr/bin
      INCLUDEDIR:
        3.6-4.0: usr/headers /usr/headers
        4.1-4.5: headers /usr/headers
      LIBDIR: usr/lib /usr/lib
      MANDIR: usr/share/man /usr/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.5: var/run /var/run
      SYSCONFDIR: etc /etc
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
      result: success
  - row: PREFIX=/usr
    step 1:
      BINDIR: bin /usr/bin
      INCLUDEDIR: headers /usr/headers
      LIBDIR: lib /usr/lib
      MANDIR: share/man /usr/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.0: var/run /var/run
        4.1-4.5: /var/run /var/run
      SYSCONFDIR:
        3.6-4.0: etc /etc
        4.1-4.5: /etc /etc
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
      result: success
  - row: PREFIX=/opt/zed
    step 1:
      BINDIR: bin /opt/zed/bin
      INCLUDEDIR: headers /opt/zed/headers
      LIBDIR: lib /opt/zed/lib
      MANDIR: share/man /opt/zed/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.0: var/run /var/run/opt/zed
        4.1-4.5: /var/run/opt/zed /var/run/opt/zed
      SYSCONFDIR:
        3.6-4.0: etc /etc/opt/zed
        4.1-4.5: /etc/opt/zed /etc/opt/zed
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
      result: success
  - row: PREFIX=/opt/homebrew/zed
    step 1:
      BINDIR: bin /opt/homebrew/zed/bin
      INCLUDEDIR: headers /opt/homebrew/zed/headers
      LIBDIR: lib /opt/homebrew/zed/lib
      MANDIR: share/man /opt/homebrew/zed/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-3.23: var/run /var/run/opt/homebrew/zed
        3.24-4.5: var/run /opt/homebrew/zed/var/run
      SYSCONFDIR:
        3.6-3.23: etc /etc/opt/homebrew/zed
        3.24-4.5: etc /opt/homebrew/zed/etc
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
      result: success
  - row: PREFIX=/zed
    step 1:
      BINDIR: bin /zed/bin
      INCLUDEDIR: headers /zed/headers
      LIBDIR: lib /zed/lib
      MANDIR: share/man /zed/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.5: var/run /zed/var/run
      SYSCONFDIR: etc /zed/etc
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
      result: success
