# What the Linux bundle and the Windows packages both carry. It is sourced from the top of the checkout.

project_version() {
    sed --quiet 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$1/CMakeCache.txt"
}

# FOLDER PACKAGE...: the licences of installed Debian packages, and the sources that they were built from.
add_licences() {
    local -r licences=$1/licences
    for package in "${@:2}"; do
        install -D --mode=644 "/usr/share/doc/$package/copyright" "$licences/$package.txt"
        dpkg-query --show --showformat='${source:Package} ${source:Version}\n' "$package" >>"$licences/SOURCES.txt"
    done
}

# FOLDER: the fonts, the French of Qt's dialogs, and the place of Qt's plugins.
add_shared_files() {
    install -D --mode=644 --target-directory="$1/fonts" /usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf \
        /usr/share/fonts/truetype/dejavu/DejaVu{Sans,SansMono,Serif}{,-Bold}.ttf
    install -D --mode=644 --target-directory="$1/translations" /usr/share/qt6/translations/qtbase_fr.qm
    printf '[Paths]\nPrefix = .\n' >"$1/qt.conf"
    add_licences "$1" fonts-lmodern fonts-dejavu-core qt6-translations-l10n \
        libeigen3-dev libboost-dev libceres-dev libexpected-dev nlohmann-json3-dev libcli11-dev
    cp LICENSE "$1/LICENSE.txt"
    cp --recursive --dereference /usr/share/common-licenses "$1/licences"
    {
        echo "The libraries and fonts come from these source packages of Debian, which snapshot.debian.org keeps."
        sort --unique "$1/licences/SOURCES.txt"
    } >"$1/SOURCES.txt"
    rm "$1/licences/SOURCES.txt"
}
