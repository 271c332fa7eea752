// cmfind package absl --target=absl::time --target=absl::flat_hash_map
#include <absl/time/time.h>

int main() {
    return absl::FormatDuration(absl::Seconds(90)) != "1m30s";
}
