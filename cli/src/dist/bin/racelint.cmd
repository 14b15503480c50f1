@echo off
rem Starts racelint. Reads JAVA_HOME and RACELINT_JAVA_OPTS (extra JVM options).
setlocal

if defined JAVA_HOME goto fromJavaHome
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA goto start
echo racelint: no java on the PATH; install JDK 17 or newer, or set JAVA_HOME 1>&2
exit /b 2

:fromJavaHome
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto start
echo racelint: JAVA_HOME has no bin\java.exe; racelint needs JDK 17 or newer 1>&2
exit /b 2

:start
set "TUNING=-XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=50"
if "%~1"=="lsp" set "TUNING=-XX:TieredStopAtLevel=1 -Xms512m -Xmn256m -Xmx1g"
"%JAVA%" %TUNING% -XX:+DisplayVMOutputToStderr -Xlog:disable "-Dracelint.launcher=%~dp0racelint" %RACELINT_JAVA_OPTS% -cp "%~dp0..\lib\racelint.jar" dev.racelint.cli.Start %*
exit /b %ERRORLEVEL%
