#pragma once

#include <QObject>

namespace morpheme {

class SoundTest : public QObject {
    Q_OBJECT

private slots:
    void itFollowsTheDefaultDevice();
};

} // namespace morpheme
