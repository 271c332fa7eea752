registry.query: {says: 'In HINTS and PATHS, [KEY;name] is replaced by that registry value.', platforms: [windows]}
registry.short-spelling: {says: 'A query may use a short root key and forward slashes.', platforms: [windows], releases: ">=3.24"}
registry.separator: {says: 'A leading {text} replaces the semicolon before the value''s name.', platforms: [windows], releases: ">=3.24"}
registry.default-value: {says: 'Without a name, or since 3.24 with (default), a query reads the key''s default value.', platforms: [windows]}
registry.several-queries: {says: A directory may hold several queries among other text., platforms: [windows]}
registry.value-types: {says: 'Strings are used, expandable ones expanded, and since 3.24 numbers are written in decimal.', platforms: [windows]}
registry.failed-query: {says: 'A query that fails becomes /REGISTRY-NOTFOUND, or /registry before 3.24.', platforms: [windows]}
registry.elsewhere: {says: A directory with a query in it is dropped since 3.24., platforms: [linux, macos]}
registry.views: {says: 'REGISTRY_VIEW chooses 64, 32, 64_32, 32_64, HOST, TARGET or BOTH; the last two follow the pointer size.', platforms: [windows], releases: ">=3.24"}
registry.view-argument: {says: A missing or unknown view is an error on every platform., releases: ">=3.24"}
registry.default-view: {says: 'With CMP0134 NEW the default is TARGET, or BOTH for programs; before, an unknown pointer size meant 32 bits.', platforms: [windows]}
registry.host-query: {says: 'cmake_host_system_information reads a value, the value names or the subkeys of a key.', platforms: [windows], releases: ">=3.24"}
registry.host-query-views: {says: 'Over two views it takes the first value found, and merges and sorts names.', platforms: [windows], releases: ">=3.24"}
registry.host-query-errors: {says: 'A query that fails, as all do outside Windows, gives an empty result and fills ERROR_VARIABLE.', releases: ">=3.24"}
