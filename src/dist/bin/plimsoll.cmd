@echo off
rem Runs Plimsoll. It needs only a Java runtime, 17 or later. PLIMSOLL_OPTS adds options for Java.
setlocal
for %%I in ("%~dp0..") do set "PLIMSOLL_HOME=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Java was not found. Install Java 17 or later, or correct JAVA_HOME. 1>&2
  exit /b 2
)

rem Plimsoll writes UTF-8, so the console reads that until it ends.
for /f "tokens=2 delims=:." %%C in ('chcp') do set "CODE_PAGE=%%C"
chcp 65001 >nul <nul
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Dfile.encoding=UTF-8 %PLIMSOLL_OPTS% "-Dplimsoll.home=%PLIMSOLL_HOME%" -cp "%PLIMSOLL_HOME%\lib\plimsoll.jar" dev.plimsoll.cli.Main %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %STATUS%
