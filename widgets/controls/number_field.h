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

    /// Lets it take several values, separated by semicolons.
    void acceptLists(std::function<void(const std::vector<Rational>&)> accept) { acceptList_ = std::move(accept); }

private:
    void commit();
    [[nodiscard]] std::optional<Message> take(const std::string& typed) const;

    Acceptor accept_;
    std::function<void(const std::vector<Rational>&)> acceptList_;
    QString shown_;
};

/// Explains below a widget why what was typed there is refused.
void showRefusal(QWidget& widget, const Message& cause);

} // namespace phaselab
