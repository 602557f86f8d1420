<?xml version="1.0" encoding="UTF-8"?>
<m:manifest xmlns:m="http://openoffice.org/2001/manifest">
  <m:file-entry m:full-path="functions.idl" m:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
  <m:file-entry m:full-path="wythe.components" m:media-type="application/vnd.sun.star.uno-components"/>
  <m:file-entry m:full-path="Functions.xcu" m:media-type="application/vnd.sun.star.configuration-data"/>
  <m:file-entry m:full-path="Commands.xcu" m:media-type="application/vnd.sun.star.configuration-data"/>
  <m:file-entry m:full-path="Menu.xcu" m:media-type="application/vnd.sun.star.configuration-data"/>
  <m:file-entry m:full-path="Toolbar.xcu" m:media-type="application/vnd.sun.star.configuration-data"/>
</m:manifest>
