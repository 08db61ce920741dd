@echo off
rem Starts Patois on Windows, from the unpacked archive.
rem   JAVA_HOME         the JDK to use; otherwise the java on the PATH
rem   PATOIS_JAVA_OPTS  options for the JVM, such as -Xmx4g
setlocal DisableDelayedExpansion

set "PATOIS_JAVA="
for %%j in (java.exe) do set "PATOIS_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "PATOIS_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%PATOIS_JAVA%" (
  echo patois: cannot find java; install JDK 17 or later, or set JAVA_HOME 1>&2
  exit /b 2
)

"%PATOIS_JAVA%" %PATOIS_JAVA_OPTS% -jar "%~dp0..\lib\patois.jar" %*
exit /b %ERRORLEVEL%
