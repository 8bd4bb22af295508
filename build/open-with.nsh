; Lists Rowan under "Open with" for .xml files. The extension's default program stays as it is.

!define ROWAN_XML_TYPE "Software\Classes\Rowan.xml"
!define XML_OPENERS "Software\Classes\.xml\OpenWithProgids"

!macro customInstall
  WriteRegStr SHELL_CONTEXT "${ROWAN_XML_TYPE}" "" "XML document"
  WriteRegStr SHELL_CONTEXT "${ROWAN_XML_TYPE}\DefaultIcon" "" "$INSTDIR\${APP_EXECUTABLE_FILENAME},0"
  WriteRegStr SHELL_CONTEXT "${ROWAN_XML_TYPE}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHELL_CONTEXT "${XML_OPENERS}" "Rowan.xml" ""
!macroend

!macro customUnInstall
  DeleteRegValue SHELL_CONTEXT "${XML_OPENERS}" "Rowan.xml"
  DeleteRegKey SHELL_CONTEXT "${ROWAN_XML_TYPE}"
!macroend
