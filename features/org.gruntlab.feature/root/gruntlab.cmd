@echo off
rem Starts the installed product on Windows, and writes nothing into its folder. See docs\installing.md.
setlocal DisableDelayedExpansion
set "home=%~dp0"

set "java=java.exe"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if exist "%home%runtime\bin\java.exe" set "java=%home%runtime\bin\java.exe"
"%java%" -version 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul
if errorlevel 1 (
  echo Gruntlab needs Java 21 or newer: install it, or set JAVA_HOME. 1>&2
  if "%~1"=="" pause
  exit /b 1
)

rem The platform takes its language before any bundle starts, so --lang is read here too.
set "language="
set "previous="
:next
if "%~1"=="" goto read
if "%previous%"=="--lang" set "language=-nl %~1"
set "previous=%~1"
shift
goto next
:read

set "shared_options="
set "own_options="
if exist "%home%jvm.options" set shared_options="@%home%jvm.options"
if exist "%APPDATA%\gruntlab\jvm.options" set own_options="@%APPDATA%\gruntlab\jvm.options"

rem Each installation has a cache of its own, named after its path.
set "cache=%home::=%"
set "cache=%LOCALAPPDATA%\gruntlab\%cache:\=_%"
for %%j in ("%home%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"

"%java%" -XX:+UseParallelGC --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true ^
  -Dosgi.checkConfiguration=true -Dorg.eclipse.equinox.simpleconfigurator.exclusiveInstallation=false ^
  %shared_options% %own_options% %GRUNTLAB_OPTS% -jar "%launcher%" -configuration "%cache%" -data @noDefault ^
  -application org.gruntlab.cli.application %language% %*
exit /b %errorlevel%
