#pragma once

#include "core/base/diagnostic.h"
#include "core/base/rational.h"

#include <QLineEdit>

#include <functional>

namespace phaselab {

/// A field for a constant such as 0,5 or 1/3. What it refuses it explains, and the old value stays.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    /// Takes the typed value, or says why not.
    using Acceptor = std::function<std::optional<Message>(const Rational&)>;

    NumberField(const QString& accessibleName, Acceptor accept, QWidget* parent = nullptr);

    /// It leaves alone what the user is in the middle of typing.
    void showValue(const Rational& value);

private:
    void commit();

    Acceptor accept_;
    QString shown_;
};

/// Explains below a widget why what was typed there is refused.
void showRefusal(QWidget& widget, const Message& cause);

} // namespace phaselab
