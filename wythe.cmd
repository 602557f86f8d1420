@echo off
rem Runs the wythe.jar beside this script. In a checkout, builds target\wythe.jar first when it is missing or stale.
rem WYTHE_JAVA_OPTS adds options for Java, such as -Xmx512m.
setlocal
set "WYTHE_ROOT=%~dp0"
set "WYTHE_JAR=%~dp0target\wythe.jar"
set "WYTHE_JAVA=java"
if defined JAVA_HOME set "WYTHE_JAVA=%JAVA_HOME%\bin\java"

"%WYTHE_JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
  echo wythe: Java was not found. Install it, version 17 or later. 1>&2
  exit /b 2
)

if not exist "%WYTHE_ROOT%pom.xml" (
  set "WYTHE_JAR=%~dp0wythe.jar"
  goto run
)
if not exist "%WYTHE_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:WYTHE_ROOT; $built = (Get-Item -LiteralPath $env:WYTHE_JAR).LastWriteTime; $files = @(Get-Item pom.xml) + @(Get-ChildItem src\main, templates, fonts -Recurse -File) + @(Get-ChildItem workbooks -File | Where-Object Name -Match '^[^.~]+\.xlsx$'); if ($files | Where-Object LastWriteTime -GT $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Wythe. This happens on first use and after a change to its source. 1>&2
pushd "%WYTHE_ROOT%"
call mvn --quiet --batch-mode -Dquick package 1>&2
set "WYTHE_BUILT=%ERRORLEVEL%"
popd
if not "%WYTHE_BUILT%"=="0" (
  echo wythe: The build failed: see above. It needs Maven on the PATH. 1>&2
  exit /b 2
)

:run
set "WYTHE_FLAGS=-XX:+UseParallelGC -XX:TieredStopAtLevel=1 -XX:InitialRAMPercentage=10 -XX:MaxRAMPercentage=50 -Xlog:disable"

rem Java 19 and later keep the classes that a run loads, so that the next starts sooner. Java 17 refuses the first
rem option, and given an archive that is missing, it would share no classes at all.
set "WYTHE_SHARING="
"%WYTHE_JAVA%" -XX:+AutoCreateSharedArchive -Xshare:off -version >nul 2>&1
if not errorlevel 1 set WYTHE_SHARING=-XX:+AutoCreateSharedArchive -XX:SharedArchiveFile="%LOCALAPPDATA%\wythe.jsa"

if defined WYTHE_WINDOWLESS goto windowless
"%WYTHE_JAVA%" %WYTHE_FLAGS% %WYTHE_SHARING% %WYTHE_JAVA_OPTS% -jar "%WYTHE_JAR%" %*
exit /b %ERRORLEVEL%

:windowless
rem With no window, an old Java would fail unseen.
"%WYTHE_JAVA%" -jar "%WYTHE_JAR%" --version >nul 2>&1
if errorlevel 1 (
  echo wythe: This Java is too old. Install version 17 or later. 1>&2
  exit /b 2
)
start "" "%WYTHE_JAVA%w" %WYTHE_FLAGS% %WYTHE_JAVA_OPTS% -jar "%WYTHE_JAR%" %*
exit /b 0
