@echo off
rem Runs Ergon. ERGON_OPTS or JAVA_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "ERGON_JAVA=java.exe"
if defined JAVA_HOME set "ERGON_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%ERGON_JAVA%" goto missing) else (where /q java.exe || goto missing)
"%ERGON_JAVA%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% %ERGON_OPTS% -cp "%~dp0..\lib\*" io.ergon.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo ergon: Java is missing: put version 17 or later on PATH, or set JAVA_HOME to it 1>&2
exit /b 2
