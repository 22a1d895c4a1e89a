@echo off
rem Runs psep from an unpacked archive. PSEP_JAVA_OPTS adds options for the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo psep: Java is missing. Install a JDK, version 17 or newer, and put it on the PATH. 1>&2
  exit /b 2
)
"%JAVA%" -XX:MaxRAMPercentage=60 %PSEP_JAVA_OPTS% "-Dpsep.home=%~dp0.." -jar "%~dp0..\lib\psep.jar" %*
exit /b %ERRORLEVEL%
