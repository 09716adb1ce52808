#pragma once

#include <QObject>

namespace morpheme {

class SoundTest : public QObject {
    Q_OBJECT

private slots:
    void itFollowsTheDefaultDevice();
    void itComesBackWithTheServer();
};

} // namespace morpheme
