; The installer for Windows. It needs no administrator, and never touches the user's data folder.
; windows.py defines VERSION, STAGE and KILOBYTES, and may define QUICK and SIGN.

Target amd64-unicode
!ifdef QUICK
  SetCompress off
!else
  SetCompressor /SOLID lzma
  SetCompressorDictSize 32
!endif
!ifdef SIGN
  !finalize '"$HAUSSTIL_SIGN" "%1"' = 0
  !uninstfinalize '"$HAUSSTIL_SIGN" "%1"' = 0
!endif

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

; Only folders of this name are ever deleted, so $INSTDIR may hold other things.
!define FILES_NAME "hausstil-files"
!define FILES "$INSTDIR\${FILES_NAME}"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Hausstil"
!define NOT_INSTALLED 2
!define NOT_SET_UP 3
!define RENAME_TRIES 20

Name "Hausstil"
OutFile "${STAGE}/hausstil-installer.exe"
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off
InstallDir "$LOCALAPPDATA\Programs\Hausstil"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"
BrandingText "Hausstil ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 "ProductName" "Hausstil"
VIAddVersionKey /LANG=0 "FileDescription" "Hausstil"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" "See Licences.txt"

!define MUI_ICON "${STAGE}/program/hausstil.ico"
!define MUI_UNICON "${STAGE}/program/hausstil.ico"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_FINISHPAGE_TEXT "$(Finished)"
!define MUI_FINISHPAGE_TEXT_LARGE
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_TEXT "$(TryIt)"
!define MUI_FINISHPAGE_RUN_FUNCTION OpenHausstil
!define MUI_FINISHPAGE_LINK "$(Licences)"
!define MUI_FINISHPAGE_LINK_LOCATION "${FILES}\Licences.txt"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(Removing)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!include "windows_words.nsh"

Var Options
Var Earlier

; Runs a command of Hausstil with no terminal, and leaves its exit status in $0.
!macro Hausstil folder arguments
  nsExec::ExecToLog '"${folder}\python.exe" -m hausstil ${arguments}'
  Pop $0
!macroend

; Renames a folder, and sets the error flag if that fails for ten seconds. A server that has just
; ended, or a virus scanner, may hold one of its files for a moment.
!macro RenamePatiently from to
  ${For} $1 1 ${RENAME_TRIES}
    ${IfThen} $1 > 1 ${|} Sleep 500 ${|}
    ClearErrors
    Rename "${from}" "${to}"
    ${IfNot} ${Errors}
      ${Break}
    ${EndIf}
    SetErrors
  ${Next}
!macroend

!macro RemoveProgram folder
  RMDir /r "${folder}\${FILES_NAME}"
  RMDir /r "${folder}\${FILES_NAME}.new"
  RMDir /r "${folder}\${FILES_NAME}.old"
  Delete "${folder}\hausstil.cmd"
  Delete "${folder}\Uninstall Hausstil.exe"
  RMDir "${folder}"
!macroend

; Passes the installer's option, if it was given, on to `hausstil install`.
!macro PassOn option flag
  ClearErrors
  ${GetOptions} $R0 "${option}" $R1
  ${IfNot} ${Errors}
    StrCpy $Options `$Options ${flag}`
  ${EndIf}
!macroend

Function .onInit
  ${GetParameters} $R0
  !insertmacro PassOn "/CENTRAL" "--central"
  !insertmacro PassOn "/PORT=" "--port $R1"
  !insertmacro PassOn "/HTTPPORT=" "--http-port $R1"
  ; The space keeps a final backslash from escaping the quotation mark. Hausstil drops it.
  !insertmacro PassOn "/TEAMFOLDER=" `--team-folder "$R1 "`
  ${IfThen} ${Silent} ${|} StrCpy $Options "$Options --unattended" ${|}
  ReadRegStr $Earlier HKCU "${ENTRY}" "InstallLocation"
FunctionEnd

Function .onInstFailed
  SetOutPath "$TEMP"
  RMDir /r "${FILES}.new"
FunctionEnd

Function OpenHausstil
  Exec '"${FILES}\pythonw.exe" -m hausstil open'
FunctionEnd

Section
  ; The earlier version stays whole and running until the new one is on the disk.
  RMDir /r "${FILES}.new"
  RMDir /r "${FILES}.old"
  SetOutPath "${FILES}.new"
  SetDetailsPrint textonly
  File /r "${STAGE}/program/*"
  SetDetailsPrint both
  SetOutPath "$INSTDIR"
  ${If} ${FileExists} "${FILES}\*.*"
    !insertmacro Hausstil "${FILES}.new" "stop"
    !insertmacro RenamePatiently "${FILES}" "${FILES}.old"
    IfErrors in_use
  ${EndIf}
  !insertmacro RenamePatiently "${FILES}.new" "${FILES}"
  IfErrors 0 in_place
  Rename "${FILES}.old" "${FILES}"
in_use:
  Exec '"${FILES}\pythonw.exe" -m hausstil open --no-browser'
  MessageBox MB_ICONSTOP "$(InUse)" /SD IDOK
  SetErrorLevel ${NOT_INSTALLED}
  Abort
in_place:
  SetDetailsPrint textonly
  RMDir /r "${FILES}.old"
  SetDetailsPrint both
  File "${STAGE}/hausstil.cmd"
  WriteUninstaller "$INSTDIR\Uninstall Hausstil.exe"

  WriteRegStr HKCU "${ENTRY}" "DisplayName" "Hausstil"
  WriteRegStr HKCU "${ENTRY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" "DisplayIcon" "${FILES}\hausstil.ico"
  WriteRegStr HKCU "${ENTRY}" "Publisher" "Hausstil"
  WriteRegStr HKCU "${ENTRY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" "UninstallString" '"$INSTDIR\Uninstall Hausstil.exe"'
  WriteRegStr HKCU "${ENTRY}" "QuietUninstallString" '"$INSTDIR\Uninstall Hausstil.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" "EstimatedSize" ${KILOBYTES}
  WriteRegDWORD HKCU "${ENTRY}" "NoModify" 1
  WriteRegDWORD HKCU "${ENTRY}" "NoRepair" 1
  ; A browser that Hausstil opens inherits the working folder, which no upgrade could then rename.
  SetOutPath "$PROFILE"
  CreateShortcut "$SMPROGRAMS\Hausstil.lnk" "${FILES}\pythonw.exe" \
    "-m hausstil open" "${FILES}\hausstil.ico"

  DetailPrint "$(SettingUp)"
  !insertmacro Hausstil "${FILES}" "install --no-model$Options"
  ${If} $0 != 0
    SetDetailsView show
    MessageBox MB_ICONEXCLAMATION "$(NotSetUp)" /SD IDOK
    SetErrorLevel ${NOT_SET_UP}
  ${EndIf}

  ; Two spellings may name one folder, so a mark tells whether the earlier one is another.
  ${If} $Earlier != ""
    FileOpen $1 "${FILES}\newest" w
    FileClose $1
    ${If} ${FileExists} "${FILES}\newest"
    ${AndIfNot} ${FileExists} "$Earlier\${FILES_NAME}\newest"
      !insertmacro RemoveProgram "$Earlier"
    ${EndIf}
    Delete "${FILES}\newest"
  ${EndIf}
SectionEnd

Section Uninstall
  SetOutPath "$TEMP"
  ${IfThen} ${Silent} ${|} StrCpy $Options " --unattended" ${|}
  !insertmacro Hausstil "${FILES}" "uninstall$Options"
  ${If} $0 != 0
    MessageBox MB_ICONEXCLAMATION "$(NotUndone)" /SD IDOK
    SetErrorLevel ${NOT_SET_UP}
  ${EndIf}
  ${If} ${FileExists} "${FILES}\*.*"
    RMDir /r "${FILES}.old"
    !insertmacro RenamePatiently "${FILES}" "${FILES}.old"
    ${If} ${Errors}
      MessageBox MB_ICONSTOP "$(InUse)" /SD IDOK
      SetErrorLevel ${NOT_INSTALLED}
      Abort
    ${EndIf}
  ${EndIf}
  SetDetailsPrint textonly
  !insertmacro RemoveProgram "$INSTDIR"
  Delete "$SMPROGRAMS\Hausstil.lnk"
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
