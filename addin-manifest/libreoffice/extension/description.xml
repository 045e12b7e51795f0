<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
    xmlns:lo="http://libreoffice.org/extensions/description/2011" xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="dev.haulplan"/>
  <version value="@version@"/>
  <display-name><name lang="en">Haulplan</name></display-name>
  <icon><default xlink:href="icons/solve-42.png"/></icon>
  <dependencies>
    <lo:LibreOffice-minimal-version name="LibreOffice 7.0" value="7.0"/>
  </dependencies>
</description>
