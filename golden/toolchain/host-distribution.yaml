format: 1
recorded:
  linux native: 3.22-4.5
step 1:
  ALL:
    3.22-4.4: ALL_ID;ALL_PRETTY_NAME
    4.5: ALL_BUG_REPORT_URL;ALL_HOME_URL;ALL_ID;ALL_NAME;ALL_PRETTY_NAME;ALL_SUPPORT_URL;ALL_VERSION;ALL_VERSION_CODENAME;ALL_VERSION_ID
  ALL_ID:
    3.22-4.4: zed
    4.5: debian
  ANSWERS:
    3.22-4.4: zed;Zed 'one' 1;
    4.5: debian;Debian GNU/Linux 12 (bookworm);
run:
  result: success
