@echo off
rem Runs Ergon. ERGON_OPTS or JAVA_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "ERGON_JAVA=java.exe"
if defined JAVA_HOME set "ERGON_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%ERGON_JAVA%" goto missing) else (where /q java.exe || goto missing)
set "ERGON_HEAP=-XX:MaxRAMPercentage=75"
set JAVA_TOOL_OPTIONS 2>nul | find "MaxRAM" >nul && set "ERGON_HEAP="
set JDK_JAVA_OPTIONS 2>nul | find "MaxRAM" >nul && set "ERGON_HEAP="
rem A Java that cannot start exits with 1, which here means that a claim fails.
"%ERGON_JAVA%" %ERGON_HEAP% %JAVA_OPTS% %ERGON_OPTS% --dry-run -cp "%~dp0..\lib\*" io.ergon.cli.Main 1>&2 || exit /b 2
"%ERGON_JAVA%" --enable-native-access=ALL-UNNAMED %ERGON_HEAP% %JAVA_OPTS% %ERGON_OPTS% -cp "%~dp0..\lib\*" io.ergon.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo ergon: Java is missing: put version 17 or later on PATH, or set JAVA_HOME to it 1>&2
exit /b 2
