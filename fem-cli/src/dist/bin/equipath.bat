@echo off
rem Runs Equipath. EQUIPATH_OPTS holds options for Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\java.options" %EQUIPATH_OPTS% -jar "%~dp0..\equipath.jar" %*
exit /b %ERRORLEVEL%
