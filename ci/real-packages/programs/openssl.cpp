// cmfind package OpenSSL COMPONENTS SSL
#include <openssl/ssl.h>

int main() {
    return SSL_CTX_new(TLS_method()) == nullptr;
}
