@echo off
rem Runs Placewright. JAVA_HOME chooses the Java, 17 or later; JAVA_OPTS adds options for it.
setlocal
set "PLACEWRIGHT_JAVA=java"
if defined JAVA_HOME set "PLACEWRIGHT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%PLACEWRIGHT_JAVA%" goto run
if not defined JAVA_HOME where java >nul 2>nul && goto run
echo error: there is no java. Install Java 17 or later, and put it on the PATH or set JAVA_HOME to it. 1>&2
exit /b 1

:run
"%PLACEWRIGHT_JAVA%" -Xlog:disable %JAVA_OPTS% -jar "%~dp0..\placewright.jar" %*
exit /b %ERRORLEVEL%
