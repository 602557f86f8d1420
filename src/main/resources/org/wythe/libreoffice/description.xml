<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006" xmlns:xlink="http://www.w3.org/1999/xlink"
             xmlns:l="http://libreoffice.org/extensions/description/2011">
  <identifier value="org.wythe"/>
  <version value="VERSION"/>
  <dependencies>
    <l:LibreOffice-minimal-version xmlns:d="http://openoffice.org/extensions/description/2006" d:name="LibreOffice 7.4"
                                   value="7.4"/>
  </dependencies>
  <display-name><name lang="en">Wythe</name></display-name>
  <icon><default xlink:href="icon.png"/></icon>
  <extension-description><src xlink:href="description.txt" lang="en"/></extension-description>
</description>
