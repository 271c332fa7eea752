title: The hashes and UUID are the standard ones
rules: [commands.string]
steps:
  - code: string(MD5 r "zé")
    observe: [r]
  - code: string(SHA1 r zed)
    observe: [r]
  - code: string(SHA224 r zed)
    observe: [r]
  - code: string(SHA256 r "")
    observe: [r]
  - code: string(SHA384 r zed)
    observe: [r]
  - code: string(SHA512 r zed)
    observe: [r]
  - code: string(SHA3_224 r zed)
    observe: [r]
    fails: "<3.8"
  - code: string(SHA3_256 r zed)
    observe: [r]
    fails: "<3.8"
  - code: string(SHA3_384 r zed)
    observe: [r]
    fails: "<3.8"
  - code: string(SHA3_512 r zed)
    observe: [r]
    fails: "<3.8"
  - code: string(UUID r NAMESPACE 6ba7b810-9dad-11d1-80b4-00c04fd430c8 NAME zed TYPE MD5)
    observe: [r]
  - code: string(UUID r NAMESPACE 6ba7b810-9dad-11d1-80b4-00c04fd430c8 NAME zed TYPE SHA1 UPPER)
    observe: [r]
  - code: string(UUID r NAMESPACE 6ba7b810 NAME zed TYPE SHA1)
    observe: [r]
    fails: true
