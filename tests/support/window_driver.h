#pragma once

#include "app/window/main_window.h"
#include "widgets/controls/value_slider.h"
#include "widgets/findings/sheet_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTest>

namespace phaselab::test {

/// Acts on the next modal dialog of that class, whose own event loop holds up the test.
template <class Dialog>
void whenDialogOpens(std::function<void(Dialog&)> act) {
    QTimer::singleShot(5, [act] {
        if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget()))
            act(*dialog);
        else
            whenDialogOpens(act);
    });
}

/// Types a path into the next file dialog.
inline void answerFileDialog(const QString& path) {
    whenDialogOpens<QFileDialog>([path](QFileDialog& dialog) {
        auto* field = dialog.findChild<QLineEdit*>("fileNameEdit");
        field->setText(path);
        QTest::keyClick(field, Qt::Key_Return);
    });
}

/// The real main window, worked by mouse and key events.
class WindowDriver {
public:
    explicit WindowDriver(QSize size = {1366, 768}) {
        window.resize(size);
        window.show();
        window.activateWindow();
        require(QTest::qWaitForWindowActive(&window), "the window did not open");
        settle();
    }

    /// Waits for the final picture.
    const Frame& settle() {
        const auto isFinal = [&] { return window.presenter().scheduler().isIdle(); };
        QCoreApplication::processEvents();
        require(QTest::qWaitFor(isFinal, 60'000) && window.presenter().rendering(), "no picture came");
        return window.presenter().rendering()->frame;
    }

    const Study& study() { return window.document().study(); }
    ViewWidget& view(std::size_t index = 0) { return window.views().view(index); }

    /// By object name or accessible name.
    template <class Widget>
    Widget& find(const QString& name) {
        for (Widget* widget : window.findChildren<Widget*>())
            if (widget->isVisible() && (widget->objectName() == name || widget->accessibleName() == name))
                return *widget;
        throw std::runtime_error("nothing is named " + name.toStdString());
    }

    void click(Point point, Qt::MouseButton button = Qt::LeftButton, std::size_t index = 0) {
        QTest::mouseClick(&view(index), button, {}, view(index).pixelOf(point));
        settle();
    }

    QListWidgetItem* lineWith(const QString& sheet, const QString& words) {
        settle();
        return find<SheetView>(sheet).findItems(words, Qt::MatchContains).value(0);
    }

    /// All that Findings says below its list.
    QString details() {
        settle();
        QStringList lines;
        for (const QListWidgetItem* item : find<SheetView>("Details of the findings").findItems("", Qt::MatchContains))
            lines << item->text();
        return lines.join(u'\n');
    }

    static void click(QListWidgetItem* item) {
        QListWidget& list = *item->listWidget();
        list.scrollToItem(item);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(item).center());
    }

    void clickButton(const QString& text) {
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>())
            if (button->isVisible() && button->text().remove(u'&').simplified() == text)
                return QTest::mouseClick(button, Qt::LeftButton);
        require(false, "there is no such button");
    }

    static void drag(QWidget& widget, QPoint from, QPoint to) {
        constexpr int steps = 10;
        QTest::mousePress(&widget, Qt::LeftButton, {}, from);
        for (int step = 1; step <= steps; ++step)
            move(widget, from + (to - from) * step / steps, Qt::LeftButton);
        QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
    }

    static void move(QWidget& widget, QPointF to, Qt::MouseButtons held = {}) {
        QMouseEvent event(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, held, {});
        QApplication::sendEvent(&widget, &event);
    }

    static QPoint along(const QWidget& slider, double fraction) {
        return {qRound(slider.width() * fraction), slider.height() / 2};
    }

    /// Goes through the window's shortcuts, to the widget that has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        window.activateWindow();
        require(QTest::qWaitForWindowActive(&window), "the window has lost the keyboard");
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }

    static void typeOver(QWidget& field, const QString& text) {
        field.setFocus();
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        for (const QChar character : text) {
            if (character == u'\n')
                QTest::keyClick(&field, Qt::Key_Return);
            else
                QTest::keyClicks(&field, character);
        }
    }

    const Frame& typeModel(const QString& text) {
        typeOver(find<QPlainTextEdit>("Model text"), text);
        return settle();
    }

    MainWindow window;

private:
    static void require(bool holds, const char* otherwise) {
        if (!holds)
            throw std::runtime_error(otherwise);
    }
};

} // namespace phaselab::test
