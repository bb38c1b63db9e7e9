#pragma once

#include "core/base/message.h"
#include "core/numeric/point.h"

#include <string>

namespace phaselab {

/// The numbers behind a view, at full precision: one named run of rows for each curve or set of points.
class DataTable {
public:
    using Columns = std::vector<std::string>;

    /// A row that is not finite is left out, and opens a new part.
    void add(const std::string& name, const Columns& columns, const std::vector<State>& rows);
    void add(const std::string& name, const Columns& columns, const Path& path);

    std::string prefix; ///< Of the names that are added from now on.

    [[nodiscard]] bool empty() const { return parts_.empty(); }
    /// With the columns `curve` and `part`, then all the others; a cell that does not apply is empty.
    /// With a decimal comma it has semicolons and a byte-order mark, as a French spreadsheet expects.
    [[nodiscard]] std::string csv(DecimalMark mark = DecimalMark::Point) const;

private:
    struct Part {
        std::string name;
        std::vector<std::size_t> columns;
        std::vector<State> rows;
    };

    Columns columns_;
    std::vector<Part> parts_;
};

} // namespace phaselab
