#include "widgets/parameters/preset_bar.h"

#include "widgets/qt_text.h"

namespace phaselab {

PresetBar::PresetBar(Document& document, QWidget* parent) : QComboBox(parent), document_(document) {
    setAccessibleName(tr("Preset"));
    setPlaceholderText(tr("Choose a preset"));
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setMaxVisibleItems(20);
    connect(this, &QComboBox::activated, this, [this](int index) {
        document_.edit([&](Study& study) { applyPreset(study, study.presets[static_cast<std::size_t>(index)]); });
    });
    connect(&document, &Document::changed, this, &PresetBar::showStudy);
}

void PresetBar::showStudy() {
    const Study& study = document_.study();
    bool listed = std::cmp_equal(count(), study.presets.size());
    for (int index = 0; listed && index < count(); ++index)
        listed = itemText(index) == toQt(study.presets[static_cast<std::size_t>(index)].name);
    if (!listed) {
        clear();
        for (const Preset& preset : study.presets)
            addItem(toQt(preset.name));
    }
    setVisible(count() > 0);
    // Presets may differ only in their starts.
    int match = -1;
    for (int index = count(); index-- > 0;)
        if (const Preset& preset = study.presets[static_cast<std::size_t>(index)];
            isAtPreset(study, preset) && (match < 0 || match != currentIndex()))
            match = index;
    setCurrentIndex(match);
}

} // namespace phaselab
