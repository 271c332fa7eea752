// cmfind package Qt5 COMPONENTS Widgets
#include <QSizePolicy>

int main() {
    return QSizePolicy().controlType() != QSizePolicy::DefaultType;
}
