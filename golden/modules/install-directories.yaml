format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 every-patch
  windows wine: 3.6-4.5 4.1.0
matrix:
  - row: PREFIX=/
    case: 14ee8898e12db1fc
    step 1:
      BINDIR: usr/bin /usr/bin
      INCLUDEDIR:
        3.6-4.0: usr/headers /usr/headers
        4.1-4.5 4.1.0: headers /usr/headers
      LIBDIR: usr/lib /usr/lib
      MANDIR: usr/share/man /usr/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.5 4.1.0: var/run /var/run
      SYSCONFDIR: etc /etc
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
        4.1.0: [author warning at step 1, author warning at step 1]
      result: success
  - row: PREFIX=/usr
    case: 04b063f1d1299725
    step 1:
      BINDIR: bin /usr/bin
      INCLUDEDIR: headers /usr/headers
      LIBDIR: lib /usr/lib
      MANDIR: share/man /usr/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.0: var/run /var/run
        4.1-4.5 4.1.0: /var/run /var/run
      SYSCONFDIR:
        3.6-4.0: etc /etc
        4.1-4.5 4.1.0: /etc /etc
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
        4.1.0: [author warning at step 1, author warning at step 1]
      result: success
  - row: PREFIX=/opt/zed
    case: 2ab68d068d0f44ab
    step 1:
      BINDIR: bin /opt/zed/bin
      INCLUDEDIR: headers /opt/zed/headers
      LIBDIR: lib /opt/zed/lib
      MANDIR: share/man /opt/zed/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.0: var/run /var/run/opt/zed
        4.1-4.5 4.1.0: /var/run/opt/zed /var/run/opt/zed
      SYSCONFDIR:
        3.6-4.0: etc /etc/opt/zed
        4.1-4.5 4.1.0: /etc/opt/zed /etc/opt/zed
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
        4.1.0: [author warning at step 1, author warning at step 1]
      result: success
  - row: PREFIX=/opt/homebrew/zed
    case: 8f39c60b618816e5
    step 1:
      BINDIR: bin /opt/homebrew/zed/bin
      INCLUDEDIR: headers /opt/homebrew/zed/headers
      LIBDIR: lib /opt/homebrew/zed/lib
      MANDIR: share/man /opt/homebrew/zed/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-3.23: var/run /var/run/opt/homebrew/zed
        3.24-4.5 4.1.0: var/run /opt/homebrew/zed/var/run
      SYSCONFDIR:
        3.6-3.23: etc /etc/opt/homebrew/zed
        3.24-4.5 4.1.0: etc /opt/homebrew/zed/etc
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
        4.1.0: [author warning at step 1, author warning at step 1]
      result: success
  - row: PREFIX=/zed
    case: 135c8b02d525ea03
    step 1:
      BINDIR: bin /zed/bin
      INCLUDEDIR: headers /zed/headers
      LIBDIR: lib /zed/lib
      MANDIR: share/man /zed/share/man
      RUNSTATEDIR:
        3.6-3.8: " "
        3.9-4.5 4.1.0: var/run /zed/var/run
      SYSCONFDIR: etc /zed/etc
    run:
      diagnostics:
        3.17-4.4: [author warning at step 1]
        4.1.0: [author warning at step 1, author warning at step 1]
      result: success
