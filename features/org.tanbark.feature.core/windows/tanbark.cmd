@echo off
rem Starts Tanbark. TANBARK_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version 2>&1 | findstr /r /c:"version .2[5-9]" /c:"version .[3-9][0-9]" >nul
if errorlevel 1 (
  echo tanbark: needs Java 25 or newer; install it or set JAVA_HOME 1>&2
  exit /b 2
)
for %%j in ("%~dp0plugins\org.tanbark.launcher_*.jar") do set "LAUNCHER=%%~fj"
"%JAVA%" "-XX:VMOptionsFile=%~dp0java.options" %TANBARK_OPTS% -jar "%LAUNCHER%" %*
exit /b %ERRORLEVEL%
