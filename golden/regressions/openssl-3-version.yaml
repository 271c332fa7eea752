format: 2
recorded:
  linux native: 3.6-3.18 3.17.0 3.17.1 3.17.2 3.19 every-patch
case: cb9b9c8d6cc71208
step 1:
  OPENSSL_VERSION:
    3.6: .0.0`
    3.17-3.19: 3.0.2
run:
  diagnostics:
    3.6: [error at step 1, error at step 1, error at step 1, error at step 1]
  result:
    3.6: error
    3.7-3.19 3.17.0 3.17.1 3.17.2: success
