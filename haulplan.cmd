@echo off
rem Builds Haulplan if its sources are newer than the last build, then runs it.
setlocal
set "HAULPLAN_ROOT=%~dp0"
set "TARGET=%~dp0src\cli\target"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1 || (
  echo Haulplan needs a JDK 17 or later. Install one, then run this again. 1>&2
  exit /b 1
)
if not exist "%TARGET%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:HAULPLAN_ROOT; $built = (Get-Item src\cli\target\built).LastWriteTime; if (Get-ChildItem src, server, addin-manifest -Recurse -File | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -notmatch '\\(target|test|node_modules)\\' }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Haulplan. The first time, this takes a minute or two. 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip package -pl src/cli -am 1>&2 || (
  echo The build failed. It needs Maven 3.8 or later, and a network the first time. 1>&2
  exit /b 1
)
echo built> "%TARGET%\built"

:run
"%JAVA%" "@%HAULPLAN_ROOT%packaging\java-options" %HAULPLAN_JAVA_OPTIONS% -jar "%TARGET%\haulplan.jar" %*
exit /b %errorlevel%
