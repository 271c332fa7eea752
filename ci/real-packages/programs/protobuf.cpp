// cmfind package Protobuf
#include <google/protobuf/empty.pb.h>

int main() {
    return google::protobuf::Empty().ByteSizeLong();
}
