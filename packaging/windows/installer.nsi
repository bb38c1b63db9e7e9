; Installs for one user, with no administrator. The build script defines VERSION, FOLDER, REMOVALS and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name phaselab
BrandingText "phaselab ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\phaselab"

!include LogicLib.nsh
!include MUI2.nsh

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\phaselab"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!define MUI_ICON "../../resources/icon/phaselab.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\phaselab.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French

LangString study ${LANG_ENGLISH} "phaselab study"
LangString study ${LANG_FRENCH} "Étude phaselab"
LangString model ${LANG_ENGLISH} "phaselab model"
LangString model ${LANG_FRENCH} "Modèle phaselab"
LangString ode ${LANG_ENGLISH} "XPPAUT model"
LangString ode ${LANG_FRENCH} "Modèle XPPAUT"

; A suffix that another program opens stays that program's, and phaselab is offered under "Open with".
!macro Associate suffix kind
    WriteRegStr HKCU "${CLASSES}\phaselab.${kind}" "" "$(${kind})"
    WriteRegStr HKCU "${CLASSES}\phaselab.${kind}\DefaultIcon" "" "$INSTDIR\phaselab.exe,0"
    WriteRegStr HKCU "${CLASSES}\phaselab.${kind}\shell\open\command" "" '"$INSTDIR\phaselab.exe" "%1"'
    WriteRegStr HKCU "${CLASSES}\${suffix}\OpenWithProgids" "phaselab.${kind}" ""
    ReadRegStr $0 HKCR "${suffix}" ""
    ${If} $0 == ""
        WriteRegStr HKCU "${CLASSES}\${suffix}" "" "phaselab.${kind}"
    ${EndIf}
!macroend

!macro Dissociate suffix kind
    DeleteRegKey HKCU "${CLASSES}\phaselab.${kind}"
    DeleteRegValue HKCU "${CLASSES}\${suffix}\OpenWithProgids" "phaselab.${kind}"
    ReadRegStr $0 HKCU "${CLASSES}\${suffix}" ""
    ${If} $0 == "phaselab.${kind}"
        DeleteRegValue HKCU "${CLASSES}\${suffix}" ""
    ${EndIf}
    DeleteRegKey /ifempty HKCU "${CLASSES}\${suffix}\OpenWithProgids"
    DeleteRegKey /ifempty HKCU "${CLASSES}\${suffix}"
!macroend

!macro ForEachFileType action
    !insertmacro ${action} .phaselab study
    !insertmacro ${action} .model model
    !insertmacro ${action} .ode ode
    ; SHCNE_ASSOCCHANGED makes Explorer show the new icons.
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    SetOutPath "$INSTDIR"
    File /r "${FOLDER}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    !insertmacro ForEachFileType Associate

    ; The shortcut starts in this folder, so that nothing is saved among the program's files by default.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\phaselab.lnk" "$INSTDIR\phaselab.exe"

    WriteRegStr HKCU "${ENTRY}" DisplayName phaselab
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\phaselab.exe,0"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

Section Uninstall
    ; By name, so that a study saved in the program's folder survives.
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\phaselab.lnk"
    !insertmacro ForEachFileType Dissociate
    DeleteRegKey HKCU "${ENTRY}"
SectionEnd
