@echo off
rem Opens Nightline's workbench, or runs a command. It writes only to the user's own folder.
setlocal
set "product=%~dp0"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%product%runtime\bin\java.exe" set "bin=%product%runtime\bin\"
if not defined NIGHTLINE_HOME set "NIGHTLINE_HOME=%LOCALAPPDATA%\Nightline"
if not exist "%NIGHTLINE_HOME%\dropins" mkdir "%NIGHTLINE_HOME%\dropins"
for %%j in ("%product%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
for %%j in ("%product%plugins\org.nightline.core_*.jar") do set "cache=%NIGHTLINE_HOME%\cache\%%~nj"
set options="-Dnightline.home=%NIGHTLINE_HOME%" --enable-native-access=ALL-UNNAMED -XX:MaxRAMPercentage=50 %NIGHTLINE_JAVA_OPTIONS%

if "%~1"=="" goto workbench
if /i "%~x1"==".nightline" goto project
"%bin%java" %options% -XX:+UseSerialGC -cp "%launcher%" org.eclipse.equinox.launcher.Main -configuration "%cache%\commands" -application org.nightline.cli.application -data @none %*
exit /b %errorlevel%

:project
set options=%options% "-Dnightline.argument.0=%~f1"
:workbench
start "" "%bin%javaw" %options% -cp "%launcher%" org.eclipse.equinox.launcher.Main -configuration "%cache%\workbench" -data "%NIGHTLINE_HOME%"
