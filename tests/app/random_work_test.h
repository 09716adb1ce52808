#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// Types and draws at random on every bench, with rewinds, forks, saves and restarts between.
/// MORPHEME_TEST_SEED chooses another sequence.
class RandomWorkTest : public WindowDriver {
    Q_OBJECT

private slots:
    void nothingGoesWithoutAQuestion();

private:
    void workOnTheWorld(int bench, const QString& number, bool sound);
    void workOnAFile(int bench, const QString& number, bool sound);
    void typeIn(int bench, const QString& field, const QString& text);
    void show(int bench);
    /// Returns whether the user was asked, and chose to lose something.
    bool disturb(Random& random);
    bool answer(Random& random);
    void restart();
    void crash();

    /// For each thing that was typed or drawn, whether it is still there.
    std::map<QString, std::function<bool()>> work_;
    int saves_ = 0;
};

} // namespace morpheme
