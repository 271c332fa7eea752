// cmfind package Qt6 COMPONENTS Widgets
#include <QSizePolicy>

int main() {
    return QSizePolicy().controlType() != QSizePolicy::DefaultType;
}
